import { isOutsider, mayLeaveBehind } from '../access/actor';
import { FCVAR } from '../access/flags';
import type { CommandOutput } from '../commands/command';
import type { Names } from '../names/names';
import type { MadeCvars } from '../registry/made-cvars';
import { actorOf, Call } from '../shell/call';
import { Refusal } from '../shell/errors';
import { calledFrom } from '../shell/frame';
import type { Guard } from '../shell/guard';
import { checkName } from '../syntax/quote';
import { t } from '../values/types';
import { completed, type Define } from './define';

interface Needs {
  names: Names;
  guard: Guard;
  madeCvars: MadeCvars;
}

/** The built-ins that set a cvar, or run its text. */
export function defineCvars(define: Define, { names, guard, madeCvars }: Needs) {
  const cvar = completed(t.string(), { refers: 'cvar' });
  const assignment = { name: cvar, value: completed(t.rest(), { refers: 'value' }) };

  function set(name: string, value: string, out: CommandOutput, seta: boolean) {
    if (!names.has(name.toLowerCase()) && !isOutsider(actorOf(out))) {
      checkName(name);
      madeCvars.make(name);
    }
    guard.set(guard.seeCvar(name, out), value, out, seta);
  }

  define('set', {
    help: 'Set a cvar, making it if it is unknown',
    args: assignment,
    run: ({ name, value }, out) => set(name, value, out, false),
  });
  define('seta', {
    help: 'Set a cvar and save it',
    args: assignment,
    run: ({ name, value }, out) => set(name, value, out, mayLeaveBehind(actorOf(out).author)),
  });
  define('reset', {
    help: 'Give a cvar its default',
    args: { cvar },
    run: (args, out) => guard.set(guard.seeCvar(args.cvar, out), undefined, out),
  });
  define('vstr', {
    help: 'Run the text of a cvar',
    args: { cvar },
    run(args, out) {
      const entry = guard.seeCvar(args.cvar, out);
      if (entry.flags & FCVAR.PROTECTED)
        throw new Refusal(`${entry.name} is a secret, so it cannot be run.`);
      const context = calledFrom(Call.contextOf(out), entry.choice.actor?.author);
      Call.runOf(out).include(entry.spec.type.format(entry.read()), context);
    },
  });
}
