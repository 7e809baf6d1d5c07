import { memoryFiles } from '@tilde-console/core';
import { expect, onTestFinished, test } from 'vitest';
import { startGame } from './game.ts';

async function statusAfter(statements) {
  const { con, stop } = startGame({ realTime: false });
  onTestFinished(stop);
  const played = await con.execute(`${statements}; restart; step 200; assert frags > 0`);
  expect(played.errors).toEqual([]);
  return (await con.execute('status')).output;
}

test('the seed alone decides the game that follows a restart', async () => {
  const game = await statusAfter('sv_seed 7');
  expect(await statusAfter('step 33; sv_seed 7')).toEqual(game);
  expect(await statusAfter('sv_seed 8')).not.toEqual(game);
});

test('a recording replays on another server, and fails on one with other rules', async () => {
  const files = memoryFiles();
  function open() {
    const game = startGame({ realTime: false, files });
    onTestFinished(game.stop);
    return game;
  }
  const { con, time } = open();
  const playFor = (turns) => Array.from({ length: turns }, () => time.advance(0.07));
  await con.execute('sv_seed 7; record match');
  playFor(50);
  await con.execute(`kick ${con.find('kick').args[0].options[0]}; sv_cheats 1; sv_lethality 0.5`);
  playFor(100);
  const played = await con.execute('stop; assert frags > 0; status');
  expect(played.errors).toEqual([]);

  const replayed = await open().con.execute('sv_seed 2; bot_quota 3; step 9; replay match; status');
  expect(replayed.errors).toEqual([]);
  expect(replayed.output.filter((line) => line.startsWith('bot_'))).toEqual(played.output.slice(1));

  const changed = open().con;
  await changed.start({ defaults: 'bot_quota 30' });
  expect((await changed.execute('replay match')).errors[0]).toMatch(/^match.cfg:\d+: /);
});
