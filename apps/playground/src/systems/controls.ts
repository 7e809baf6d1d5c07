import { FCVAR } from '@tilde-console/core';
import { con } from '../console';

const flags = FCVAR.CLIENTDLL;

// The game never reads a key: the binds in default.cfg hold these.
const left = con.action('left', { help: 'Move left', flags });
const right = con.action('right', { help: 'Move right', flags });
const jump = con.action('jump', { help: 'Jump, or fly up', flags });
const down = con.action('down', { help: 'Fly down', flags });
const attack = con.action('attack', { help: 'Shoot', flags });

export type Controls = ReturnType<typeof pollControls>;

/** What the player asks of one frame. A tap too short to span a frame still jumps or shoots. */
export function pollControls() {
  const jumping = jump.poll();
  const attacking = attack.poll();
  return {
    run: right.poll().value - left.poll().value,
    dive: down.poll().value - jumping.value,
    jump: jumping.down || jumping.pressed,
    attack: attacking.down || attacking.pressed,
  };
}
