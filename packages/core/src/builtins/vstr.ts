import { FCVAR } from '../access/flags';
import type { CommandOutput } from '../commands/command';
import { Call } from '../shell/call';
import { Refusal } from '../shell/errors';
import { calledFrom } from '../shell/frame';
import type { Guard } from '../shell/guard';
import { t } from '../values/types';
import { completed, type Define } from './define';

/** The built-ins that run the text of a cvar, with no more authority than its author's. */
export function defineVstr(define: Define, defineYielding: Define, { guard }: { guard: Guard }) {
  const cvar = completed(t.string(), { refers: 'cvar' });

  function runText(name: string, out: CommandOutput) {
    const entry = guard.seeCvar(name, out);
    if (entry.flags & FCVAR.PROTECTED)
      throw new Refusal(`${entry.name} is a secret, so it cannot be run.`);
    const context = calledFrom(Call.contextOf(out), entry.choice.actor?.author);
    Call.runOf(out).include(entry.spec.type.format(entry.read()), context);
  }

  define('vstr', {
    help: 'Run the text of a cvar',
    args: { cvar },
    run: (args, out) => runText(args.cvar, out),
  });
  defineYielding('+vstr', {
    help: 'Run the first cvar as a key goes down, and the second as it comes up',
    args: { down: cvar, up: cvar },
    run: ({ down }, out) => runText(down, out),
  });
  defineYielding('-vstr', {
    help: 'End +vstr: run the second cvar',
    args: { down: cvar, up: cvar },
    run: ({ up }, out) => runText(up, out),
  });
}
