import { expect, test } from './fixtures.js';

const slider = (page, name) => page.getByRole('slider', { name, exact: true });
const spin = (page, name) => page.getByRole('spinbutton', { name, exact: true });
const field = (page, name) => page.getByRole('textbox', { name, exact: true });

/** Opens the Cvars tab on the names that `register` adds, which all start with `my_`. */
async function openCvars(page, ui, register) {
  await ui.open();
  await page.evaluate(register);
  await page.getByRole('tab', { name: 'Cvars' }).click();
  await page.getByRole('searchbox').fill('my_');
}

/** Presses in the middle of a control and moves, without letting go. */
async function pull(page, control, pixels) {
  await control.hover();
  await page.mouse.down();
  const { x, y, width, height } = await control.boundingBox();
  await page.mouse.move(x + width / 2 + pixels, y + height / 2, { steps: 5 });
}

async function drag(page, control, pixels) {
  await pull(page, control, pixels);
  await page.mouse.up();
}

function addSpeed() {
  window.commits = [];
  con.cvar('my_speed', 200, { onCommit: (value) => commits.push(value) });
}
const commits = (page) => page.evaluate(() => window.commits);

test('a drag is one commit and one step to undo, and Shift and Alt change its speed', async ({
  page,
  ui,
}) => {
  await openCvars(page, ui, addSpeed);
  await pull(page, spin(page, 'my_speed'), 50);
  expect([await ui.value('my_speed'), await commits(page)]).toEqual(['250', []]);
  await page.mouse.up();
  for (const modifier of ['Alt', 'Shift']) {
    await page.keyboard.down(modifier);
    await drag(page, spin(page, 'my_speed'), 50);
    await page.keyboard.up(modifier);
  }
  expect(await commits(page)).toEqual([250, 255, 760]);
  await ui.run('undo');
  await expect(spin(page, 'my_speed')).toHaveText('255');
});

test('Escape takes a drag back, and leaves the console open', async ({ page, ui }) => {
  await openCvars(page, ui, addSpeed);
  await pull(page, spin(page, 'my_speed'), 50);
  await ui.press('Escape');
  await page.mouse.move(0, 0);
  await page.mouse.up();
  await expect(spin(page, 'my_speed')).toHaveText('200');
  expect(await commits(page)).toEqual([]);
});

for (const [cause, interrupt] of Object.entries({
  'the window loses the focus': () => dispatchEvent(new Event('blur')),
  'its control is unmounted': () => render(null),
})) {
  test(`a drag ends when ${cause}`, async ({ page, ui }) => {
    await openCvars(page, ui, addSpeed);
    await pull(page, spin(page, 'my_speed'), 50);
    await page.evaluate(interrupt);
    await page.mouse.move(0, 0);
    expect([await ui.value('my_speed'), await commits(page)]).toEqual(['250', [250]]);
  });
}

test('keys step a slider to round values and both ends', async ({ page, ui }) => {
  await openCvars(
    page,
    ui,
    () => void con.cvar('my_yaw', 0, { min: -Math.PI, max: Math.PI, label: 'Yaw' }),
  );
  await slider(page, 'Yaw').click();
  const seen = [];
  for (const key of [
    'ArrowRight',
    'ArrowLeft',
    'PageUp',
    'Shift+ArrowUp',
    'Alt+ArrowDown',
    'End',
    'ArrowLeft',
    'Home',
  ]) {
    await ui.press(key);
    seen.push(Number(await ui.value('my_yaw')));
  }
  expect(seen).toEqual([0.01, 0, 0.1, 0.2, 0.199, Math.PI, 3.14, -Math.PI]);
  await expect(slider(page, 'Yaw')).toHaveText('-3.14159');
});

test('Enter and Ctrl+click type, Escape gives up, and the focus comes back', async ({
  page,
  ui,
}) => {
  await openCvars(page, ui, addSpeed);
  await spin(page, 'my_speed').press('Enter');
  await ui.submit('12.5');
  await expect(spin(page, 'my_speed')).toBeFocused();
  await spin(page, 'my_speed').click({ modifiers: ['Control'] });
  await ui.press('9', 'Escape');
  await expect(spin(page, 'my_speed')).toBeFocused();
  expect(await commits(page)).toEqual([12.5]);
});

test('nothing touches a field that has the focus', async ({ page, ui }) => {
  await openCvars(page, ui, () => {
    window.player = { hp: 1000, state: 'a' };
    con.expose('my_hp', player, 'hp', { onCommit: (hp) => (window.typed = hp) });
    con.expose('my_state', player, 'state');
    setInterval(() => Object.assign(player, { hp: player.hp + 1, state: `at ${player.hp}` }), 10);
  });
  await spin(page, 'my_hp').dblclick();
  await ui.press('Control+a');
  await ui.frames(10);
  await ui.submit('5');
  expect(await page.evaluate(() => window.typed)).toBe(5);

  await field(page, 'my_state').click();
  const held = await field(page, 'my_state').inputValue();
  await ui.frames(10);
  await expect(field(page, 'my_state')).toHaveValue(held);
  await ui.press('Tab');
  await expect(field(page, 'my_state')).not.toHaveValue(held);
});

test('a refused value says why under its field, and changes nothing', async ({ page, ui }) => {
  await openCvars(page, ui, addSpeed);
  await ui.enter(spin(page, 'my_speed'), '1,5');
  await expect(ui.part('refusal')).toContainText('has a comma. Try 1.5.');
  await expect(spin(page, 'my_speed')).toHaveText('200');
  const [control, message] = [
    await spin(page, 'my_speed').boundingBox(),
    await ui.part('refusal').boundingBox(),
  ];
  expect(message.y - control.y - control.height).toBeCloseTo(1, 0);
  await ui.press('ArrowUp');
  await expect(ui.part('refusal')).toHaveCount(0);
});

test('a getter that throws is named beside its control until it works, and infinity is shown', async ({
  page,
  ui,
}) => {
  await openCvars(page, ui, () => {
    const body = {
      get mass() {
        if (window.gone) throw new Error('The body is gone');
        return Infinity;
      },
      set mass(_) {},
    };
    con.expose('my_mass', body, 'mass');
  });
  await page.evaluate(() => (window.gone = true));
  await expect(ui.part('unreadable')).toContainText('The body is gone');
  await page.evaluate(() => (window.gone = false));
  await expect(ui.part('unreadable')).toHaveCount(0);
  await expect(spin(page, 'my_mass')).toHaveAttribute('aria-valuetext', 'Infinity');
});

test('a drag of one axis leaves the others to the game', async ({ page, ui }) => {
  await openCvars(
    page,
    ui,
    () => void con.expose('my_at', (window.mesh = { at: { x: 100, y: 1, z: 2 } }), 'at'),
  );
  await pull(page, spin(page, 'my_at x'), 20);
  await page.evaluate(() => (mesh.at.y = 9));
  await page.mouse.up();
  expect(await page.evaluate(() => mesh.at)).toEqual({ x: 120, y: 9, z: 2 });
});

test('a colour has a slider for its alpha, and options go by their labels', async ({
  page,
  ui,
}) => {
  await openCvars(page, ui, () => {
    con.cvar('my_halo', '#11223380', { type: core.t.color() });
    con.expose('my_tone', (window.renderer = { tone: 1 }), 'tone', {
      options: { Linear: 1, ACES: 4 },
    });
  });
  await expect(slider(page, 'my_halo alpha')).toHaveText('0.5');
  await drag(page, slider(page, 'my_halo alpha'), 100);
  await expect(field(page, 'my_halo')).toHaveValue('#112233ff');
  await ui.enter(slider(page, 'my_halo alpha'), 'half');
  await expect(ui.part('refusal')).toContainText('half');
  await page.getByRole('combobox', { name: 'my_tone' }).selectOption('ACES');
  expect(await page.evaluate(() => renderer.tone)).toBe(4);
  await page.evaluate(() => (renderer.tone = 1));
  await expect(page.getByRole('combobox', { name: 'my_tone' })).toHaveValue('Linear');
});

test('over a slow link, one move is under way at most, and the control shows the drag', async ({
  page,
  ui,
}) => {
  await ui.open(null);
  await page.evaluate(() => {
    makeConsole().cvar('my_speed', 200);
    window.sent = [];
    window.answers = [];
    function execute(text, options) {
      sent.push(`${text} ${options.drag ?? 'end'}`);
      return new Promise((resolve) => answers.push(() => resolve(con.execute(text, options))));
    }
    const view = Object.create(con, { execute: { value: execute } });
    render(h(ui.ConsoleProvider, { console: view }, h(ui.CvarDetail, { name: 'my_speed' })));
  });
  await pull(page, spin(page, 'my_speed'), 50);
  await expect(spin(page, 'my_speed')).toHaveText('250');
  expect(await page.evaluate(() => sent)).toEqual(['my_speed 210 move']);
  await page.evaluate(() => answers.shift()());
  await page.mouse.up();
  await ui.frames(5);
  await expect(spin(page, 'my_speed')).toHaveText('250');
  expect(await page.evaluate(() => sent)).toEqual([
    'my_speed 210 move',
    'my_speed 250 move',
    'my_speed 250 end',
  ]);
});

test('a property is read only while its control is on screen', async ({ page, ui }) => {
  await openCvars(page, ui, () => {
    window.reads = 0;
    const counted = {
      get hp() {
        return ++window.reads;
      },
      set hp(_) {},
    };
    con.expose('my_hp', counted, 'hp');
  });
  await expect(spin(page, 'my_hp')).toHaveText(/^\d\d+$/);
  await page.getByRole('tab', { name: 'Binds' }).click();
  await ui.frames();
  const reads = await page.evaluate(() => window.reads);
  await ui.frames(20);
  expect(await page.evaluate(() => window.reads)).toBe(reads);
});

test('a row of the Cvars tab, and a command in the detail panel, can be pinned', async ({
  page,
  ui,
}) => {
  await ui.open();
  await ui.prompt.fill('give ');
  await ui.details.getByRole('button', { name: 'Pin give' }).click();
  await ui.prompt.clear();
  await page.getByRole('tab', { name: 'Cvars' }).click();
  const pin = ui.part('cvars').getByRole('button', { name: 'Pin cl_bob' });
  await expect(pin.locator('polygon')).toBeVisible();
  await pin.click();
  await expect(pin).toHaveAttribute('aria-pressed', 'true');
  expect(await page.evaluate(() => con.pinned())).toEqual(['give', 'cl_bob']);
  await pin.click();
  expect(await page.evaluate(() => con.pinned())).toEqual(['give']);
});

test('a graph shows the ends of its scale', async ({ page, ui }) => {
  await ui.open({});
  await page.evaluate(() => [-4, 1250, 3].forEach(con.watch('bodies').push));
  await expect(ui.part('graph')).toBeVisible();
  const ends = await ui
    .part('graph')
    .evaluate((graph) =>
      ['::after', '::before'].map((end) => getComputedStyle(graph, end).content),
    );
  expect(ends).toEqual(['"-4"', '"1.25K"']);
});

test('beside a game, Escape cancels a drag or a draft, and the game keeps its keys', async ({
  page,
  ui,
}) => {
  await ui.open({});
  await page.evaluate(addSpeed);
  await ui.run('pin my_speed; pin cl_name');
  await page.evaluate(() => {
    window.heard = [];
    addEventListener('keydown', ({ key }) => heard.push(key));
  });
  await pull(page, spin(page, 'my_speed'), 50);
  await ui.press('w', 'Escape');
  await page.mouse.up();
  expect(await ui.value('my_speed')).toBe('200');

  await ui.enter(spin(page, 'my_speed'), '7');
  await ui.press('a');
  await field(page, 'cl_name').click();
  await ui.press('x', 'Escape');
  await expect(field(page, 'cl_name')).not.toBeFocused();
  await ui.press('s');
  expect(await page.evaluate(() => heard)).toEqual(['w', 'a', 's']);
  expect([await commits(page), await ui.value('cl_name')]).toEqual([[7], 'player']);
});

test('a pinned watch that pushes no points is sampled', async ({ page, ui }) => {
  await ui.open({});
  await page.evaluate(() => void con.watch('height', () => window.height ?? 2, { pinned: true }));
  const graph = ui.part('tweaks').getByRole('img', { name: 'height' });
  await expect(graph).toHaveAttribute('title', '0 to 2');
  await page.evaluate(() => (window.height = -30));
  await expect(graph).toHaveAttribute('title', '-30 to 2');
  await expect(ui.part('tweaks')).toContainText('-30');
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, isMobile: true });

  async function swipe(page, control, right, down) {
    const cdp = await page.context().newCDPSession(page);
    const box = await control.boundingBox();
    const touch = (type, ...touchPoints) =>
      cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
    const at = (share) => ({ x: box.x + 20 + right * share, y: box.y + 10 + down * share });
    await touch('touchStart', at(0));
    for (const share of [0.25, 0.5, 0.75, 1]) await touch('touchMove', at(share));
    await touch('touchEnd');
  }

  test('a sideways swipe drags, a tap types, and an upward swipe scrolls', async ({ page, ui }) => {
    await openCvars(page, ui, () => {
      for (let index = 10; index < 60; index++) con.cvar(`my_${index}`, 200);
    });
    await spin(page, 'my_10').tap();
    await ui.submit('7');
    await swipe(page, spin(page, 'my_11'), 80, 0);
    await swipe(page, spin(page, 'my_13'), 10, -100);
    const list = page.getByRole('group', { name: 'Cvars' });
    await expect.poll(() => list.evaluate(({ scrollTop }) => scrollTop)).toBeGreaterThan(0);
    expect(await Promise.all(['my_10', 'my_11', 'my_13'].map(ui.value))).toEqual([
      '7',
      '280',
      '200',
    ]);
  });
});
