import { expect, test, vi } from 'vitest';
import { mapStorage, openGame } from '../../test/recorded-game';

vi.setConfig({ testTimeout: 600_000 });

const HOUR = 60 * 60 * 60;
const MB = 1024 * 1024;

async function recordAnHour(input) {
  const storage = mapStorage();
  const game = openGame({ storage });
  await game.run('record hour');
  for (let frame = 0; frame < HOUR; frame++) {
    input(game.con.binds, frame);
    game.play(1);
  }
  const world = { ...game.world };
  return { storage, world, megabytes: (await game.stop()).length / MB };
}

// The manual states these sizes.
test('an hour of five presses a second is 0.8 MB', async () => {
  const { megabytes } = await recordAnHour((binds, frame) => {
    if (frame % 12 === 1) binds.press('d');
    if (frame % 12 === 7) binds.release('d');
  });
  expect(megabytes).toBeCloseTo(0.8, 1);
});

test('an hour of a stick that moves both ways every frame is 5.9 MB, and a peer can replay it', async () => {
  const { megabytes, storage, world } = await recordAnHour((binds, frame) => {
    binds.press('d', 0.3 + (frame % 31) / 50);
    binds.press('s', 0.3 + (frame % 29) / 50);
  });
  expect(megabytes).toBeCloseTo(5.9, 1);
  const game = openGame({ storage });
  const { errors } = await game.con
    .guest({ access: 'developer', name: 'cli' })
    .execute('replay hour');
  expect([errors, game.time.frame, game.world]).toEqual([[], HOUR, world]);
});

test.each([
  ['over many frames', 1],
  ['in one frame', 0],
])('at the limit, reached %s, it stops with a file that replays', async (_, frames) => {
  const storage = mapStorage();
  const game = openGame({ storage });
  game.con.command('say', { run() {} });
  await game.run('record full; step; resume');
  for (let line = 0; line < 200; line++) {
    await game.run(`say ${'é'.repeat(30_000)}${line}`);
    game.play(frames);
  }
  const bytes = new TextEncoder().encode(game.offered[0].text).length;
  expect([game.con.find('host_recorder').value, bytes > 7.8 * MB, bytes <= 8 * MB]).toEqual([
    'idle',
    true,
    true,
  ]);
  expect(game.con.log.text()).toContain('reached 8 MB');
  expect((await game.run('replay full')).errors).toEqual([]);
});
