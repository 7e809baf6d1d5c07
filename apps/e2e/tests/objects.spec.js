import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixtures';

function addScene() {
  class Sprite {
    alpha = 1;
    visible = true;
    position = { x: 1, y: 2 };
    'a.b; "c"' = 'odd';
    constructor(name) {
      this.name = name;
    }
    get depth() {
      window.getterRuns++;
      return 7;
    }
  }
  window.getterRuns = 0;
  window.player = new Sprite('hero');
  window.drones = Array.from({ length: 20_000 }, (_, index) => new Sprite(`drone_${index}`));
  window.objects = tools.addObjects(con, { player, drones, stage: document.body });
}

const rowOf = (page, path) => page.locator(`[data-path="${path}"]`);
const nameOf = (page, path) => rowOf(page, path).locator('.tilde-object-name');
const numberOf = (scope, name) => scope.getByRole('spinbutton', { name, exact: true });

test('the tree opens, follows, edits and searches, and rests when it is not shown', async ({
  ui,
  page,
}) => {
  await ui.open();
  const tab = page.getByRole('tab', { name: 'Objects' });
  await expect(page.getByRole('tab', { name: 'Cvars' })).toBeVisible();
  await expect(tab).toHaveCount(0);
  await page.evaluate(addScene);
  await tab.click();
  await expect(rowOf(page, 'stage')).toContainText('(a DOM node)');

  await page.getByRole('tree').focus();
  await ui.press('ArrowRight');
  const alpha = numberOf(page, 'player.alpha');
  await expect(alpha).toHaveText('1');
  await page.evaluate(() => (player.alpha = 0.25));
  await expect(alpha).toHaveText('0.25');
  await ui.press('ArrowDown', 'ArrowDown', 'Enter', 'Space', 'Escape');
  await expect(page.getByRole('tree')).toBeFocused();
  await ui.enter(numberOf(page, 'player.position y'), '9');
  await page.getByRole('textbox', { name: 'player.a\\.b; "c"' }).fill('x"; clear');
  await ui.press('Enter');
  await expect
    .poll(() => page.evaluate(() => ({ ...player })))
    .toMatchObject({ visible: false, position: { x: 1, y: 9 }, 'a.b; "c"': 'x"; clear' });

  expect(await page.evaluate(() => getterRuns)).toBe(0);
  await ui.button('Run the getter of player.depth').click();
  await expect(numberOf(page, 'player.depth')).toHaveText('7');
  const axe = new AxeBuilder({ page }).setLegacyMode().include('[data-tilde="objects"]');
  expect((await axe.disableRules('color-contrast').analyze()).violations).toEqual([]);

  await nameOf(page, 'player').click();
  await nameOf(page, 'drones').click();
  await page.getByText('[10000 … 19999]').click();
  await page.getByText('[10100 … 10199]').click();
  await expect(rowOf(page, 'drones.10100')).toContainText('Sprite "drone_10100"');

  await page.getByRole('searchbox', { name: 'Search objects' }).fill('drone_1234');
  await nameOf(page, 'drones.1234').click({ timeout: 30_000 });
  await expect(numberOf(page, 'drones.1234.alpha')).toBeVisible();
  expect(await page.evaluate(() => [getterRuns, con.log.size, con.history.entries])).toEqual([
    1,
    0,
    [],
  ]);

  await page.getByRole('tab', { name: 'Log' }).click();
  await page.evaluate(() => {
    con.log.info('spawned', drones[7]);
    drones[7].alpha = 0.75;
  });
  await ui.button('Open in Objects').click();
  await expect(numberOf(page, '@0.0.alpha')).toHaveText('0.75');
  await page.getByRole('tab', { name: 'Log' }).click();
  await expect(page.getByRole('tree')).toHaveCount(0);
  await page.clock.install();
  await page.evaluate(() => {
    window.asked = 0;
    con.on('command', () => window.asked++);
  });
  await page.clock.runFor(1000);
  expect(await page.evaluate(() => asked)).toBe(0);
});

test('on a dashboard, a pinned field outlasts its object and a reload', async ({
  ui,
  page,
  context,
}) => {
  const game = await context.newPage();
  await game.goto(process.env.HARNESS_URL);
  await game.evaluate(() => void remote.serveConsole(makeConsole(), new BroadcastChannel('game')));
  await game.evaluate(addScene);
  async function attach() {
    await ui.open(null);
    await page.evaluate(() => {
      window.attached = remote.connectConsole(new BroadcastChannel('game'));
      render(h(ui.DevConsole, { console: attached, defaultOpen: true }));
    });
  }
  await attach();
  await page.getByRole('tab', { name: 'Objects' }).click();
  await ui.button('Tear off this tab').click();
  await nameOf(page, 'player').click();
  await ui.button('Pin player.alpha').click();
  const pinned = ui.part('tweak');
  await ui.enter(numberOf(pinned, 'player.alpha'), '0.5');
  await expect.poll(() => game.evaluate(() => player.alpha)).toBe(0.5);
  await expect
    .poll(() => page.evaluate(() => JSON.stringify(localStorage)))
    .toContain('player.alpha');

  await attach();
  await expect(pinned).toContainText('0.5');
  await game.evaluate(() => void tools.addObjects(con, { other: 1 }));
  await game.evaluate(() => objects.dispose());
  await expect(pinned).toContainText('(not there now)');
  await game.evaluate(addScene);
  await expect(numberOf(pinned, 'player.alpha')).toHaveText('1');
  await ui.button('Choose rows to unpin').click();
  await ui.button('Unpin player.alpha').click();
  await expect(pinned).toHaveCount(0);

  await page.evaluate(() => attached.log.info('A line of its own, which puts the ids apart'));
  await game.evaluate(() => {
    window.wave = { boss: drones[7], all: drones };
    con.log.info('spawned', wave);
  });
  await ui.button('Open in Objects').click();
  await expect(page.getByRole('treeitem', { name: /^boss/ })).toContainText('drone_7');
});
