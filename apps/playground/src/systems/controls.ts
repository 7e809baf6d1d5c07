import { FCVAR } from '@tilde-console/core';
import { con } from '../console';

/** What is held now. The game never reads a key: binds in default.cfg set these. */
export const held = { left: false, right: false, jump: false, down: false, attack: false };

/** Nothing hurts a player who is busy with the console. */
export const attention = { onConsole: false };

const HELP = {
  left: 'Move left',
  right: 'Move right',
  jump: 'Jump, or fly up',
  down: 'Fly down',
  attack: 'Shoot',
};

for (const action of Object.keys(held) as (keyof typeof held)[]) {
  const flags = FCVAR.CLIENTDLL;
  con.command(`+${action}`, {
    help: HELP[action],
    flags,
    run() {
      held[action] = true;
    },
  });
  con.command(`-${action}`, {
    help: `End +${action}`,
    flags,
    run() {
      held[action] = false;
    },
  });
}
