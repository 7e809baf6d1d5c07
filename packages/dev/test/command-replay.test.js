import { addGameTime, addRecorder } from '@tilde-console/tools';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratchProject, serveGame, tilde } from './command-setup';

vi.setConfig({ testTimeout: 120_000 });

async function serveRecorded() {
  const game = await serveGame();
  let x = 0;
  game.con.command('restart', { run: () => void (x = 0) });
  game.con.watch('x', () => x);
  const time = addGameTime(game.con, { update: () => (x += game.speed.value) });
  addRecorder(game.con, time, { restart: 'restart' });
  return game;
}

function write(text) {
  const path = join(scratchProject(), 'my play.cfg');
  writeFileSync(path, text);
  return path;
}

test('the exit status tells whether a recording holds, however long it is', async () => {
  const { con, options } = await serveRecorded();
  const offered = new Promise((resolve) => con.on('file', resolve));
  await con.execute('record a; step 90; stop');
  const text = '// A long comment.\n'.repeat(20_000) + (await offered).text;
  const passed = await tilde('replay', write(text), options);
  expect(passed).toMatchObject({ status: 0, stdout: expect.stringContaining('90 frames') });

  const path = write(text.replace('x == 360', 'x == 361'));
  const line = text.split('\n').indexOf('assert x == 360') + 1;
  const failed = await tilde('replay', path, options);
  expect([failed.status, failed.stderr]).toEqual([
    1,
    expect.stringContaining(`The replay stopped at ${path}:${line}, on frame 90.`),
  ]);
});

test('an empty file, and a game with no recorder, are named as the cause', async () => {
  const path = write('');
  const [recorded, plain] = [await serveRecorded(), await serveGame()];
  expect((await tilde('replay', path, recorded.options)).stderr).toMatch(/is cut short/);
  expect(await tilde('replay', path, plain.options)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no recorder/),
  });
});
