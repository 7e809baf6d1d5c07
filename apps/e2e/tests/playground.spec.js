import { expect, test } from './fixtures.js';

async function load(page) {
  await page.goto(process.env.PLAYGROUND_URL);
  await page.waitForFunction(() => window.con?.binds.get('r'));
}
const player = (page) =>
  page.evaluate(() => game.scene.getScene('arena').children.getByName('player').getCenter());
const speed = (page) =>
  page.evaluate(() => game.scene.getScene('arena').children.getByName('player').body.velocity.x);

test.beforeEach(async ({ page, ui }) => {
  await load(page);
  await ui.run('ai_waves 0');
});

test('the console opens over the game, and lower gravity makes a higher jump', async ({
  page,
  ui,
}) => {
  await ui.press('Backquote');
  await page.keyboard.type('sv_g');
  await expect(ui.options.filter({ hasText: 'sv_gravity' })).toContainText('[800]');
  await expect(ui.details).toBeVisible();
  await ui.prompt.clear();
  await ui.submit('sv_cheats 1; sv_gravity 200; teleport 30 630');
  await ui.press('Backquote');
  await page.keyboard.down('w');
  // At the default gravity a jump rises under 200 px.
  await expect.poll(async () => (await player(page)).y, { intervals: [50] }).toBeLessThan(250);
});

test("typing edits the prompt and reaches neither the binds nor Phaser's captured keys", async ({
  page,
  ui,
}) => {
  await page.evaluate(() =>
    game.scene.getScene('arena').input.keyboard.on('keydown', () => (window.heard = true)),
  );
  const before = await player(page);
  await ui.press('Backquote');
  await page.keyboard.type('wasd dd');
  await ui.press('ArrowLeft', 'Backspace', 'Space', 'ArrowRight', 'a');
  await expect(ui.prompt).toHaveValue('wasd  da');
  expect([(await player(page)).x, await page.evaluate(() => window.heard)]).toEqual([
    before.x,
    undefined,
  ]);
});

test('a key that is held as the console opens stops the player, and its repeat types nothing', async ({
  page,
  ui,
}) => {
  await page.evaluate(() => (window.key = game.scene.getScene('arena').input.keyboard.addKey('D')));
  await page.keyboard.down('d');
  await expect.poll(() => speed(page)).toBeGreaterThan(0);
  await ui.press('Backquote');
  await page.keyboard.down('d');
  await page.keyboard.up('d');
  await expect
    .poll(async () => [await speed(page), await page.evaluate(() => key.isDown)])
    .toEqual([0, false]);
  await expect(ui.prompt).toHaveValue('');
});

test('the scenario sets up a fight, whose entities complete live, and script sees the game', async ({
  page,
  ui,
}) => {
  expect((await ui.run('exec fight')).errors).toEqual([]);
  await ui.press('Backquote');
  await page.keyboard.type('inspect hop');
  await expect(ui.options).toHaveText(['hopper_5', 'hopper_6']);
  expect((await ui.run('script player.health = 9; player.health + 1')).output).toEqual(['10']);
});

test("the arena's names go with its scene, and a value that was set comes back", async ({ ui }) => {
  await ui.run('sv_speed 500; script player.health = 0');
  await expect.poll(() => ui.value('sv_speed')).toBeUndefined();
  await expect.poll(async () => (await ui.run('restart')).ok).toBe(true);
  await expect.poll(() => ui.value('sv_speed')).toBe('500');
});

test('a rebind, an unbind and the history survive a reload straight after the change', async ({
  page,
}) => {
  await page.evaluate(async () => {
    await con.submit('name first');
    await con.submit('bind d +left; unbind p; name Zoë; alias hi echo hi');
  });
  await load(page);
  expect(
    await page.evaluate(() => [
      con.binds.get('d'),
      con.binds.get('p'),
      con.binds.get('a'),
      con.find('name').value,
      con.find('hi').help,
      con.history.entries.length,
    ]),
  ).toEqual(['+left', undefined, '+left', 'Zoë', 'echo hi', 2]);
});

test('a preset and a button of the Tweaks window change the game, which keeps its keys', async ({
  page,
  ui,
}) => {
  await page.getByRole('combobox', { name: 'Preset' }).selectOption('floaty');
  await expect.poll(() => ui.value('sv_gravity')).toBe('260');
  await page.keyboard.down('d');
  await ui.button('Spawn').click();
  await expect(page.locator('[data-name=enemies]')).toContainText('1');
  await expect.poll(() => speed(page)).toBeGreaterThan(200);
  for (const name of ['frantic', 'ice'])
    expect((await ui.run(`preset ${name}`)).errors).toEqual([]);
});
