import { FCVAR, type Scope, t } from '@tilde-console/core';
import { con } from '../console';
import type { Player } from './player';
import { time } from './time';

export const attention = { onConsole: false };

/**
 * Nothing hurts a player who is busy with the console. That reaches the game as a statement, so a
 * recording has it, and only while the game runs by itself, so `step` and a replay do not feel it.
 */
export function addShelter(scope: Scope, player: Player) {
  scope.command('shelter', {
    help: 'Keep the player from harm, as the open console does',
    flags: FCVAR.HIDDEN | FCVAR.RELEASE,
    args: { on: t.bool() },
    run({ on }) {
      player.sheltered = on;
    },
  });
  return {
    followConsole() {
      if (time.paused || player.sheltered === attention.onConsole) return;
      void con.execute(`shelter ${Number(attention.onConsole)}`);
    },
  };
}
