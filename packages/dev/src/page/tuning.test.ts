import { createConsole, FCVAR } from '@tilde-console/core';
import { expect, test } from 'vitest';
import { carryTuning, tuningOf } from './tuning.ts';

function register(con) {
  const player = { x: 0 };
  con.cvar('speed', 1, { flags: FCVAR.CHEAT });
  con.cvar('motto', '');
  con.cvar('password', '', { flags: FCVAR.PROTECTED });
  con.expose('x', player, 'x');
  return { player, score: con.cvar('score', 0) };
}

test("a user's changes are carried with their author, and neither secrets nor the game's state", async () => {
  const earlier = createConsole();
  const { player, score } = register(earlier);
  await earlier.execute('sv_cheats 1; speed 9; password hunter2');
  await earlier.guest({ access: 'support' }).execute('motto "a; b"');
  player.x = 5;
  score.set(7);
  const tuning = tuningOf(earlier);
  expect(tuning.map(({ name }) => name)).toEqual(['sv_cheats', 'speed', 'motto']);

  const later = createConsole();
  const { applyDue, waiting } = carryTuning(later, tuning);
  applyDue();
  expect(waiting()).toHaveLength(2);
  register(later);
  applyDue();
  expect(later.forTools.changesAsCfg()).toBe(
    'sv_cheats 1\nspeed 9\n// tilde:author support\nmotto "a; b"\n',
  );
});
