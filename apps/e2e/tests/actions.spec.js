import { expect, test } from './fixtures.js';

test("a stick and a trigger give actions an amount, and the game's own commands their thresholds", async ({
  page,
  ui,
}) => {
  await ui.open({});
  await page.evaluate(() => {
    window.run = con.action('run');
    const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }));
    window.pad = { buttons, axes: [0, 0, 0, 0] };
    navigator.getGamepads = () => [pad];
    dispatchEvent(new Event('gamepadconnected'));
  });
  await ui.run('bind lstick_left "+run; +go stick"; bind r_trigger "+run; +go trigger"');
  const state = () => page.evaluate(() => [run.value, ...held]);
  async function move(stick, trigger = 0) {
    await page.evaluate(
      ([x, value]) => {
        pad.axes[0] = -x;
        pad.buttons[7] = { value, pressed: value > 0.1 };
      },
      [stick, trigger],
    );
    await ui.frames();
    return state();
  }
  expect(await move(0.1, 0.15)).toEqual([0, 'trigger']);
  expect(await move(0.4)).toEqual([0.25]);
  expect(await move(0.6, 0.8)).toEqual([0.75, 'stick', 'trigger']);
  expect(await move(0.6)).toEqual([0.5, 'stick']);

  await ui.press('Backquote');
  await expect.poll(state).toEqual([0]);
  expect(await move(0.7)).toEqual([0]);
  await ui.press('Backquote');
  await expect(ui.prompt).toBeHidden();
  expect(await move(0.8)).toEqual([0.75]);
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  expect(await state()).toEqual([0]);
});

test("the Binds tab binds a remote game's actions, and prints keys as the layout does", async ({
  page,
  ui,
}, info) => {
  await ui.open(null);
  await page.evaluate(() => {
    const french = new Map(Object.entries({ KeyA: 'q', KeyW: 'z', Quote: 'ù' }));
    Object.defineProperty(navigator, 'keyboard', { value: { getLayoutMap: async () => french } });
    window.game = makeConsole();
    game.action('left', { help: 'Move left' });
    game.action('jump', { help: 'Jump, or fly up' });
    game.action('use', { label: 'Use' });
    game.execute(`bind a +left; bind lstick_left +left; bind ctrl+' "echo hello"`);
    const { port1, port2 } = new MessageChannel();
    remote.serveConsole(game, port1);
    render(h(ui.DevConsole, { defaultOpen: true, console: remote.connectConsole(port2) }));
  });
  await page.getByRole('tab', { name: 'Binds' }).click();
  const keys = ui.part('action').locator('.tilde-action-keys');
  await expect(keys).toHaveText(['No key', 'Q, LSTICK_LEFT', 'No key']);
  await expect(ui.button('Rebind CTRL+Ù')).toHaveAttribute('title', "CTRL+' in a cfg");

  await ui.button('Bind to a key: +jump').click();
  await ui.press('KeyA');
  await expect(ui.part('binds').getByRole('alert')).toContainText('Q is bound already');
  await ui.button('Bind to a key: +jump').click();
  await ui.press('KeyW');
  await expect(keys.first()).toHaveText('Z');
  expect(await page.evaluate(() => game.binds.get('w'))).toBe('+jump');
  await ui.part('window').screenshot({ path: info.outputPath('binds.png') });

  await page.evaluate(() => {
    navigator.keyboard.getLayoutMap = () => Promise.reject(new Error('Not in this frame'));
    dispatchEvent(new Event('focus'));
  });
  await expect(keys.first()).toHaveText('W');
});
