import { expect, needsReact, test } from './fixtures.js';

const PARTS = [
  'CvarBrowser',
  'CvarDetail',
  'ConsoleOverlay',
  'DevConsole',
  'FilterBar',
  'FlagLegend',
  'FlagSwatch',
  'LogPane',
  'Prompt',
  'Suggestions',
];

const game = (page) => page.getByText('The game', { exact: true });
const loggedErrors = (page) =>
  page.evaluate(() =>
    Array.from({ length: con.log.size }, (_, index) => con.log.at(index))
      .filter(({ level }) => level === 'error')
      .map(({ text, count }) => [text.split('\n')[0], count]),
  );

test.beforeEach(async ({ page, ui }) => {
  await ui.open(null);
  await page.evaluate(() => {
    makeConsole();
    window.broken = true;
    window.fail = () => {
      if (window.broken) throw new Error('on purpose');
    };
    window.besideGame = (...parts) => render(h('div', null, h('p', null, 'The game'), ...parts));
  });
});

// React prints what a boundary catches. Anything else is still a problem.
test.afterEach(({ problems }) => {
  const others = problems.filter((text) => !text.includes('on purpose'));
  problems.splice(0, Infinity, ...others);
});

function showPanel(page, when) {
  return page.evaluate((moment) => {
    function Faulty() {
      if (moment === 'render') fail();
      React.useEffect(() => {
        if (moment === 'effect') fail();
        // StrictMode rehearses the clean-up at once.
        return () => window.leaving && fail();
      }, []);
      return 'Mended';
    }
    const panels = [{ id: 'map', title: 'Map', content: h(Faulty) }];
    besideGame(h(ui.DevConsole, { console: con, defaultOpen: true, captureConsole: true, panels }));
  }, when);
}

for (const when of ['render', 'effect'])
  test(`a panel that fails in its ${when} is logged once, and can be retried`, async ({
    page,
    ui,
  }) => {
    await showPanel(page, when);
    await page.getByRole('tab', { name: 'Map' }).click();
    await expect(ui.part('fault')).toContainText('The Map tab failed.');
    await expect(ui.prompt).toBeVisible();
    await ui.button('Retry').click();
    await expect(ui.part('fault')).toBeVisible();
    expect(await loggedErrors(page)).toEqual([['The Map tab failed: Error: on purpose', 1]]);

    await page.evaluate(() => (window.broken = false));
    await ui.button('Retry').click();
    await expect(page.getByRole('tabpanel')).toHaveText('Mended');
    await expect(game(page)).toBeVisible();
  });

for (const [way, leave] of Object.entries({
  'another tab': (page) => page.getByRole('tab', { name: 'Log' }).click(),
  closing: (page) => page.keyboard.press('Backquote'),
}))
  test(`a clean-up that fails on ${way} is logged, and the console goes on`, async ({
    page,
    ui,
  }) => {
    await showPanel(page, 'clean-up');
    await page.getByRole('tab', { name: 'Map' }).click();
    await page.evaluate(() => (window.leaving = true));
    await leave(page);
    await expect.poll(() => loggedErrors(page)).toHaveLength(1);
    await page.evaluate(() => (window.leaving = false));
    await ui.run('showconsole');
    await expect(ui.prompt).toBeVisible();
    await expect(ui.part('fault')).toHaveCount(0);
    await expect(game(page)).toBeVisible();
  });

test('each part alone outlasts a view whose every member throws', async ({ page, ui }) => {
  for (const name of PARTS) {
    await page.evaluate((part) => {
      window.broken = true;
      const view = new Proxy(con, {
        get(target, key) {
          if (key in target) fail();
          return target[key];
        },
      });
      const props = part.startsWith('Flag') ? { flags: 1 } : {};
      // Behind a component, since React's development build reads the props that it is given.
      const Host = () => h(ui.ConsoleProvider, { console: view }, 'Child', h(ui[part], props));
      besideGame(h(Host));
    }, name);
    await expect(ui.part('fault'), name).toHaveCount(1);
    await expect(page.locator('#root')).toContainText('The gameChild');
    await page.evaluate(() => (window.broken = false));
    await ui.button('Retry').click();
    await expect(ui.part('fault'), name).toHaveCount(0);
  }
});

test('a view that throws as it is let go of does not take the game with it', async ({
  page,
  ui,
}) => {
  for (const defaultOpen of [true, false]) {
    await page.evaluate((open) => {
      window.broken = false;
      const failAfter =
        (start) =>
        (...args) => {
          const stop = start(...args);
          return () => [stop(), fail()];
        };
      const withMembers = (target, members) =>
        new Proxy({}, { get: (_, key) => members[key] ?? target[key] });
      const view = withMembers(con, {
        on: failAfter(con.on),
        log: withMembers(con.log, { subscribe: failAfter(con.log.subscribe) }),
        binds: withMembers(con.binds, { releaseAll: fail }),
      });
      besideGame(h(ui.DevConsole, { console: view, defaultOpen: open }));
    }, defaultOpen);
    await expect(ui.part(defaultOpen ? 'window' : 'overlay')).toBeAttached();
    await page.evaluate(() => {
      window.broken = true;
      besideGame();
    });
    await ui.frames();
    await expect(game(page)).toBeVisible();
  }
  expect((await loggedErrors(page))[0][0]).toBe('A clean-up failed: Error: on purpose');
});

test("an error of the host's own child reaches the host's boundary", async ({ page, ui }) => {
  await page.evaluate(() => {
    class HostBoundary extends React.Component {
      state = {};
      static getDerivedStateFromError = (error) => ({ error });
      render = () => (this.state.error ? 'The host caught it' : this.props.children);
    }
    render(h(HostBoundary, null, h(ui.ConsoleProvider, { console: con }, h(fail))));
  });
  await expect(page.locator('#root')).toHaveText('The host caught it');
  await expect(ui.part('fault')).toHaveCount(0);
  expect(await loggedErrors(page)).toEqual([]);
});

test('a pop-out pops back in when an <Activity> hides it', async ({ page, ui }) => {
  needsReact('Preact has no <Activity>.');
  const show = (mode) =>
    page.evaluate((given) => {
      const devConsole = h(ui.DevConsole, { console: con, defaultOpen: true });
      besideGame(h(React.Activity, { mode: given }, devConsole));
    }, mode);
  await show('visible');
  for (let round = 0; round < 2; round++) {
    const [popup] = await Promise.all([page.waitForEvent('popup'), ui.button('Pop out').click()]);
    await expect(popup.getByRole('log')).toBeVisible();
    await Promise.all([popup.waitForEvent('close'), show('hidden')]);
    await show('visible');
    await expect(ui.prompt).toBeVisible();
  }
  await expect(game(page)).toBeVisible();
  expect(await loggedErrors(page)).toEqual([]);
});
