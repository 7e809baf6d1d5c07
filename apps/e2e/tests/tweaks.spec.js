import { expect, test } from './fixtures.js';

test.use({ viewport: { width: 960, height: 600 } });

const tweaks = (page) => page.getByRole('dialog', { name: 'Tweaks' });
const row = (page, name) => page.locator(`[data-tilde=tweak][data-name="${name}"]`);
const rowNames = (page) =>
  page.locator('[data-tilde=tweak]').evaluateAll((rows) => rows.map(({ dataset }) => dataset.name));
const presets = (page) => page.getByRole('combobox', { name: 'Preset' });
const presetShown = (page) => presets(page).locator('option:checked');

function register() {
  const { t, FCVAR } = core;
  const player = { group: 'Player', pinned: true };
  const enemies = { group: 'World/Enemies', pinned: true };
  window.calls = [];
  con.cvar('speed', 300, { min: 0, max: 1000, label: 'Speed', flags: FCVAR.RELEASE, ...player });
  con.watch('alive', () => 7, enemies);
  con.cvar('armour', 'none', player);
  con.command('spawn', {
    args: { kind: t.enum(['drone', 'big one']), name: t.string(), count: t.int({ default: 3 }) },
    run: (args) => void calls.push(args),
    label: 'Spawn',
    ...enemies,
  });
  con.cvar('fog', false, { group: 'World', pinned: true });
}

async function start({ ui, page }, props = {}, options = {}) {
  await ui.open(props, options);
  await page.evaluate(register);
}

async function drag(page, control, dx) {
  const { x, y, width, height } = await control.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2, { steps: 8 });
  await page.mouse.up();
}

async function typeInto(page, control, text) {
  await control.dblclick();
  await page.keyboard.press('Control+a');
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

test('it comes with the first pin, in the order of registration, and `tweaks` hides it', async ({
  ui,
  page,
}) => {
  await ui.open({});
  await expect(ui.part('tweaks')).toHaveCount(0);
  await page.evaluate(register);
  await ui.run('pin cl_bob; pin speed');
  await expect
    .poll(() => rowNames(page))
    .toEqual(['cl_bob', 'speed', 'armour', 'alive', 'spawn', 'fog']);
  await expect(row(page, 'alive')).toContainText('7');
  await expect(ui.part('watch')).toHaveCount(0);

  await ui.run('tweaks');
  await expect(tweaks(page)).toHaveCount(0);
  await expect(ui.part('watch')).toHaveText('alive 7');
  await ui.run('tweaks');
  await ui.button('Close Tweaks').click();
  await expect(tweaks(page)).toHaveCount(0);
});

test('folded groups and unpinned rows stay so after a reload', async ({ ui, page }) => {
  await start({ ui, page });
  await ui.button('Enemies').click();
  await ui.button('Choose rows to unpin').click();
  await ui.button('Unpin armour').click();
  await start({ ui, page });
  await expect.poll(() => rowNames(page)).toEqual(['speed', 'fog']);
  await expect(ui.button('Enemies')).toHaveAttribute('aria-expanded', 'false');
});

test('a release build starts hidden, unless the prop says so, and shows a player only theirs', async ({
  ui,
  page,
}) => {
  await start({ ui, page }, {}, { build: 'release' });
  await ui.frames();
  await expect(tweaks(page)).toHaveCount(0);
  await ui.run('tweaks');
  await expect(row(page, 'speed')).toBeVisible();
  await expect(row(page, 'armour')).toHaveCount(0);

  await start({ ui, page }, { tweaks: true }, { build: 'release' });
  await expect(row(page, 'speed')).toBeVisible();
  await start({ ui, page }, { tweaks: false });
  await ui.frames();
  await expect(tweaks(page)).toHaveCount(0);
});

test('a locked build has neither the window nor the part until it is unlocked', async ({
  ui,
  page,
}) => {
  await ui.open(null);
  await page.evaluate(() => {
    makeConsole({ build: 'release', unlock: () => 'support' });
    render(
      h(ui.ConsoleProvider, { console: con }, h(ui.DevConsole, { tweaks: true }), h(ui.Tweaks)),
    );
  });
  await page.evaluate(register);
  await ui.run('tweaks 1');
  await ui.frames();
  await expect(ui.part('tweaks')).toHaveCount(0);
  await page.evaluate(() => con.unlock('token'));
  await expect(row(page, 'armour')).toHaveCount(2);
});

test('a drag is marked, is one step to undo, and leaves a held bind held', async ({ ui, page }) => {
  await start({ ui, page });
  await ui.run('bind d +go');
  await page.keyboard.down('d');
  await drag(page, page.getByRole('slider', { name: 'Speed' }), 40);
  const dragged = await ui.value('speed');
  await expect(row(page, 'speed')).toHaveAttribute('data-changed');
  await ui.button('Undo').click();
  expect(await ui.value('speed')).toBe('300');
  await expect(row(page, 'speed')).not.toHaveAttribute('data-changed');
  await ui.button('Redo').click();
  expect(await ui.value('speed')).toBe(dragged);
  await ui.button('Reset speed').click();
  expect([await ui.value('speed'), await page.evaluate(() => held.size)]).toEqual(['300', 1]);
});

test('a button passes its arguments as they were typed, and says beside itself why it failed', async ({
  ui,
  page,
}) => {
  await start({ ui, page });
  await ui.button('Spawn').click();
  await expect(row(page, 'spawn').getByRole('alert')).toHaveCount(0);
  await page.getByLabel('Spawn kind').selectOption('big one');
  await page.getByLabel('Spawn name').fill('a "b"; quit // c');
  await ui.button('Spawn').click();
  expect(await page.evaluate(() => calls)).toEqual([
    { kind: 'drone', name: '', count: 3 },
    { kind: 'big one', name: 'a "b"; quit // c', count: 3 },
  ]);

  await page.evaluate(() => {
    const args = { code: core.t.rest() };
    con.command('lua', {
      args,
      rawLine: true,
      run: ({ code }) => void calls.push(code),
      pinned: true,
    });
    con.command('crash', { run: () => Promise.reject(new Error('no map')), pinned: true });
    con.command('+fire', { run: () => void calls.push('down'), pinned: true });
    con.command('-fire', { run: () => void calls.push('up') });
  });
  await page.getByLabel('lua code').fill('say("a b"); go()');
  for (const name of ['lua', 'crash', '+fire']) await ui.button(name).click();
  await expect(row(page, 'crash').getByRole('alert')).toContainText('no map');
  await expect
    .poll(() => page.evaluate(() => calls.slice(2)))
    .toEqual(['say("a b"); go()', 'down', 'up']);
});

test('the list of presets says what it is while it is empty', async ({ ui, page }) => {
  await start({ ui, page });
  await expect(presetShown(page)).toHaveText('Preset');
});

test('presets are saved, marked, chosen again and deleted', async ({ ui, page }) => {
  await start({ ui, page });
  await ui.run('speed 900');
  await ui.button('Save preset').click();
  await ui.submit('a/b');
  await expect(ui.part('presets').getByRole('alert')).toContainText('cannot name a preset');
  await ui.press('Control+a');
  await ui.submit('very fast');
  await expect(presetShown(page)).toHaveText('very fast');
  await page.getByRole('checkbox', { name: 'fog' }).click();
  await expect(presetShown(page)).toHaveText('very fast *');
  await presets(page).selectOption('very fast');
  await expect(presetShown(page)).toHaveText('very fast');
  expect([await ui.value('speed'), await ui.value('fog')]).toEqual(['900', '0']);
  await ui.button('Delete preset').click();
  await ui.button('Delete').click();
  await expect(presets(page).locator('option')).toHaveText(['Preset']);
});

test("after a preset is named and chosen with the mouse, the keys are the game's again", async ({
  ui,
  page,
}) => {
  await start({ ui, page });
  await ui.run('bind d +go; preset_save a; speed 5');
  await ui.button('Save preset').click();
  await ui.submit('dd');
  await expect(presetShown(page)).toHaveText('dd');
  await presets(page).click();
  await ui.press('ArrowUp', 'Enter');
  await expect.poll(() => ui.value('speed')).toBe('300');
  await expect(tweaks(page).locator(':focus')).toHaveCount(0);
  await page.keyboard.down('d');
  expect(await page.evaluate(() => held.size)).toBe(1);
});

test('a keyboard user keeps their place when the name field closes', async ({ ui, page }) => {
  await start({ ui, page });
  await presets(page).focus();
  await ui.press('Tab', 'Enter');
  await expect(page.getByLabel('Preset name')).toBeFocused();
  await ui.press('Escape');
  await expect(ui.button('Save preset')).toBeFocused();
});

test('Copy gives a cfg that reads back, in a field where the clipboard is blocked', async ({
  ui,
  page,
}) => {
  await start({ ui, page });
  await ui.button('Copy').click();
  await expect(ui.part('presets')).toContainText('Nothing is changed.');
  await ui.run('speed 0.1; armour "a; b"');
  await ui.button('Copy').click();
  await expect(ui.part('presets')).toContainText('Copied 2 values.');
  const cfg = await page.evaluate(() => navigator.clipboard.readText());
  await ui.run(`reset speed; reset armour\n${cfg}`);
  expect([await ui.value('speed'), await ui.value('armour')]).toEqual(['0.1', 'a; b']);

  await page.evaluate(() => {
    document.execCommand = () => false;
    navigator.clipboard.writeText = () => Promise.reject(new Error('blocked'));
  });
  await ui.button('Copy').click();
  await expect(page.getByLabel('Text to copy')).toHaveValue(cfg);
});

test("its buttons work in a game that has taken the commands' names", async ({ ui, page }) => {
  await start({ ui, page });
  await page.evaluate(() => {
    for (const name of ['undo', 'preset', 'preset_save', 'preset_print', 'unpin'])
      con.command(name, { run: () => void calls.push(name) });
  });
  await ui.run('speed 5');
  await ui.button('Save preset').click();
  await ui.submit('slow');
  await ui.button('Undo').click();
  await expect(presetShown(page)).toHaveText('slow *');
  expect([await ui.value('speed'), await page.evaluate(() => calls)]).toEqual(['300', []]);
});

test('the parts of a vector are rounded to fit, and are typed in with every digit', async ({
  ui,
  page,
}) => {
  await ui.open({});
  await page.evaluate(() => {
    con.cvar('wind', [-1234.567, 0.123456, 12345678], { type: core.t.vec3(), pinned: true });
  });
  const parts = row(page, 'wind').getByRole('spinbutton');
  await expect(parts).toHaveText(['-1235', '0.1235', '1.23e7']);
  await parts.first().dblclick();
  await expect(row(page, 'wind').getByRole('textbox')).toHaveValue('-1234.567');
});

test('at 960×600, 20 controls take no more than a third of the screen', async ({ ui, page }) => {
  await ui.open({});
  await page.evaluate(() => {
    for (let index = 0; index < 20; index++)
      con.cvar(`n${index}`, 1, { min: 0, max: 9, group: `Group ${index % 3}`, pinned: true });
  });
  await expect(page.getByRole('slider')).toHaveCount(20);
  for (const slider of await page.getByRole('slider').all())
    await expect(slider).toBeInViewport({ ratio: 1 });
  const { width, height } = await tweaks(page).boundingBox();
  expect(width * height).toBeLessThanOrEqual((960 * 600) / 3);
});

test.describe('bad input', () => {
  const problems = (page) => page.evaluate(() => con.log.text().split('\n').filter(Boolean));

  test('a refused value says why beside its field, and changes nothing', async ({ ui, page }) => {
    await start({ ui, page });
    await typeInto(page, page.getByRole('slider', { name: 'Speed' }), 'fast');
    await expect(row(page, 'speed').getByRole('alert')).toContainText('number');
    expect(await ui.value('speed')).toBe('300');
  });

  test('a getter or setter that throws, and a frozen or cyclic object, cost one message each', async ({
    ui,
    page,
  }) => {
    await start({ ui, page });
    await page.evaluate(() => {
      const cyclic = { fine: false };
      cyclic.self = cyclic;
      con.exposeAll('cyclic_', cyclic, {}, { pinned: true });
      con.exposeAll('frozen_', Object.freeze({ ice: false }), {}, { pinned: true });
      const faulty = {
        get lost() {
          if (window.isLost) throw new Error('the body is gone');
          return 1;
        },
        set lost(_) {},
        get stuck() {
          return false;
        },
        set stuck(_) {
          throw new Error('not while flying');
        },
      };
      con.exposeAll('', faulty, {}, { pinned: true });
    });
    await expect(row(page, 'lost')).toBeVisible();
    await page.evaluate(() => (window.isLost = true));
    await expect(row(page, 'lost')).toContainText(/the body is gone|unreadable/);
    await page.getByRole('checkbox', { name: 'stuck' }).click();
    await expect(row(page, 'stuck').getByRole('alert')).toContainText('not while flying');
    await page.getByRole('checkbox', { name: 'ice' }).click();
    await expect(row(page, 'frozen_ice').getByRole('alert')).toContainText('frozen');
    await page.getByRole('checkbox', { name: 'fine' }).click();
    expect(await Promise.all(['stuck', 'frozen_ice', 'cyclic_fine'].map(ui.value))).toEqual([
      '0',
      '0',
      '1',
    ]);
    const lines = await problems(page);
    for (const cause of ['leads back', 'not while flying', 'frozen'])
      expect(lines.filter((line) => line.includes(cause))).toHaveLength(1);
  });

  test('a preset with a missing and a locked cvar names each once, and the rest applies', async ({
    ui,
    page,
  }) => {
    await ui.open(null);
    await page.evaluate(() =>
      setup(
        {},
        { files: core.memoryFiles({ 'presets/old.cfg': 'gone 1\nsv_gravity 5\nspeed 7' }) },
      ),
    );
    await page.evaluate(register);
    await presets(page).selectOption('old');
    const alert = ui.part('presets').getByRole('alert');
    await expect(alert).toHaveText(
      /^presets\/old.cfg:1: [^\n]*gone[^\n]*\npresets\/old.cfg:2: sv_gravity is a cheat[^\n]*$/,
    );
    await expect(page.getByRole('slider', { name: 'Speed' })).toHaveAttribute('aria-valuenow', '7');
  });
});

test.describe('on a remote console', () => {
  async function attach({ ui, page }, access) {
    await ui.open(null);
    await page.evaluate(() => void makeConsole());
    await page.evaluate(register);
    await page.evaluate((level) => {
      const { port1, port2 } = new MessageChannel();
      remote.serveConsole(con, port1, { authorize: () => level });
      render(h(ui.DevConsole, { console: remote.connectConsole(port2) }));
    }, access);
  }

  test('it tunes, calls, undoes and keeps presets on the server', async ({ ui, page }) => {
    await attach({ ui, page }, 'developer');
    await expect(row(page, 'alive')).toContainText('7');
    await typeInto(page, page.getByRole('slider', { name: 'Speed' }), '450');
    await ui.button('Spawn').click();
    await ui.button('Save preset').click();
    await ui.submit('quick');
    await expect(presetShown(page)).toHaveText('quick');
    await ui.button('Copy').click();
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toBe('speed 450\n');
    await ui.button('Undo').click();
    await expect(presetShown(page)).toHaveText('quick *');
    expect([await ui.value('speed'), await page.evaluate(() => calls.length)]).toEqual(['300', 1]);
    await ui.button('Choose rows to unpin').click();
    await ui.button('Unpin Speed').click();
    await expect(row(page, 'speed')).toHaveCount(0);
    expect(await page.evaluate(() => con.pinned())).toContain('speed');
  });

  test('a row follows its label and its group', async ({ ui, page }) => {
    await attach({ ui, page }, 'developer');
    await expect(row(page, 'speed')).toContainText('Speed');
    await page.evaluate(
      () => void con.cvar('fog', false, { label: 'Mist', group: 'Sky', pinned: true }),
    );
    await expect(page.getByRole('group', { name: 'Sky' })).toContainText('Mist');
  });

  test('where the server offers no presets or undo, their buttons are left out', async ({
    ui,
    page,
  }) => {
    await attach({ ui, page }, 'player');
    await expect.poll(() => rowNames(page)).toEqual(['speed']);
    await expect(ui.part('presets')).toHaveCount(0);
    await expect(ui.button('Undo')).toHaveCount(0);
  });
});

test("a host's view that knows no pins gets no window, and an empty part", async ({ ui, page }) => {
  await ui.open(null);
  await page.evaluate(() => {
    const view = { ...makeConsole(), pinned: undefined };
    con.cvar('speed', 1, { pinned: true });
    render(h(ui.ConsoleProvider, { console: view }, h(ui.DevConsole), h(ui.Tweaks)));
  });
  await expect(ui.part('tweaks')).toContainText('Nothing is pinned');
  await expect(tweaks(page)).toHaveCount(0);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });

  test('a colour with an alpha shows all its digits', async ({ ui, page }) => {
    await ui.open({});
    await page.evaluate(
      () => void con.cvar('halo', '#7fd6e880', { type: core.t.color(), pinned: true }),
    );
    const field = page.getByRole('textbox', { name: 'halo', exact: true });
    await expect(field).toHaveValue('#7fd6e880');
    expect(await field.evaluate((input) => input.scrollWidth - input.clientWidth)).toBe(0);
  });

  test('it is used by touch, and leaves the button that opens the console free', async ({
    ui,
    page,
  }) => {
    await start({ ui, page });
    await page.getByRole('checkbox', { name: 'fog' }).tap();
    await ui.button('Spawn').tap();
    expect([await ui.value('fog'), await page.evaluate(() => calls.length)]).toEqual(['1', 1]);
    await expect(tweaks(page)).toBeInViewport({ ratio: 1 });
    await ui.part('opener').tap();
    await expect(ui.log).toBeVisible();
  });
});

test('the console first opens beside it, not over it', async ({ ui, page }) => {
  await start({ ui, page });
  await expect(tweaks(page)).toBeVisible();
  await ui.press('Backquote');
  const window = await page.getByRole('dialog').filter({ has: ui.prompt }).boundingBox();
  expect(window.x + window.width).toBeLessThan((await tweaks(page).boundingBox()).x);
});
