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
