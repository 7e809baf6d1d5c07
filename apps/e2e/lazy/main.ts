// A game that is bundled as a user's is, so the windows are a chunk with a name of the bundler's choosing.
import { type ConsoleOptions, createConsole, FCVAR } from '@tilde-console/core';
import { mountConsole, type MountOptions } from '@tilde-console/react/lazy';
import { addGameTime, addStats } from '@tilde-console/tools';

function start(props?: MountOptions, options?: ConsoleOptions) {
  const con = createConsole(options);
  const game = { heard: [] as string[], moves: [] as string[], opens: [] as boolean[] };
  con.cvar('cl_name', 'player', { flags: FCVAR.ARCHIVE });
  con.command('+go', {
    run() {
      game.moves.push('+');
    },
  });
  con.command('-go', {
    run() {
      game.moves.push('-');
    },
  });
  con.execute('bind w +go; bind mouse1 +go; bind joy1 +go');
  const unmount = mountConsole(con, { onOpenChange: (open) => game.opens.push(open), ...props });
  // The engine starts afterwards, and listens as early as it can.
  for (const type of ['keydown', 'keyup'] as const)
    addEventListener(type, ({ code }) => game.heard.push(`${type} ${code}`), true);
  Object.assign(window, { con, game, unmount });
}

Object.assign(window, { start, addGameTime, addStats, createConsole, mountConsole });
