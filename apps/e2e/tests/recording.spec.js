import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandLine } from '../../../packages/dev/test/command-line.js';
import { root } from '../../../scripts/tools.js';
import { expect, test } from './fixtures.js';

/** The keys that are held in each second of a play. */
const SECONDS = ['dw', 'dj', 'aw', 'aj', 'w', 'dwj', 's', 'awj', 'dj', 'w'];

async function load(page, id) {
  await page.goto(`${process.env.PLAYGROUND_URL}?${id}`);
  await page.waitForFunction(() => window.con?.binds.get('r'));
}

async function playTenSeconds(page) {
  for (const keys of SECONDS) {
    for (const key of keys) await page.keyboard.down(key);
    const until = (await page.evaluate(() => time.frame)) + 60;
    await page.waitForFunction((frame) => time.frame >= frame, until);
    for (const key of keys) await page.keyboard.up(key);
  }
}

function tilde(...argv) {
  const { command, args, ...options } = commandLine(argv, join(root, 'apps/playground'));
  return new Promise((resolve) =>
    execFile(command, args, options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

test('a play of the playground replays after a reload, until its gravity is changed', async ({
  page,
  ui,
}, info) => {
  test.setTimeout(300_000);
  // Other tests have the playground open too.
  const id = randomUUID();
  const path = info.outputPath('play.cfg');
  await load(page, id);

  for (const seed of [1, 2, 3]) {
    await ui.run(`sv_seed ${seed}`);
    await ui.button('Rec').click();
    await expect(ui.button('Stop')).toBeVisible();
    await playTenSeconds(page);
    await page.screenshot({ path: info.outputPath('recording.png') });
    await ui.button('Stop').click();
    await ui.run('showconsole');
    const download = page.waitForEvent('download');
    await ui.button('Download').click();
    await (await download).saveAs(path);
    const text = readFileSync(path, 'utf8');
    expect(text).toMatch(/^\+jump$[^]*^\/\/ Frame 600\nassert /m);

    await load(page, id);
    const replayed = await ui.run('replay recording');
    expect([replayed.errors, replayed.output.at(-1)]).toEqual([
      [],
      expect.stringMatching(/with no difference/),
    ]);
  }
  expect(await tilde('replay', path, '--game', id)).toMatchObject({ status: 0, stderr: '' });

  await page.route('**/systems/physics.ts*', async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replace('gravity.y = 800', 'gravity.y = 790');
    await route.fulfill({ response, body });
  });
  await load(page, id);
  expect(await ui.value('sv_gravity')).toBe('790');
  // As the manual's recipe does it.
  const text = readFileSync(path, 'utf8');
  const { errors } = await page.evaluate((json) => {
    const tester = window.con.guest({ access: 'developer', name: 'test' });
    return tester.execute(`tilde.upload play.cfg 0 $${json}; replay play.cfg`);
  }, JSON.stringify(text));
  const [, line] = /^play\.cfg:(\d+): Assertion failed/.exec(errors[0]);
  expect(text.split('\n')[line - 1]).toMatch(/^assert /);
  expect(errors[1]).toMatch(new RegExp(`^The replay stopped at play.cfg:${line}, on frame \\d+`));
  expect(await tilde('replay', path, '--game', id)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`play.cfg:${line}: Assertion failed`),
  });
});
