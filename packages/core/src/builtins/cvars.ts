import { isOutsider, mayLeaveBehind } from '../access/actor';
import type { CommandOutput } from '../commands/command';
import type { Names } from '../names/names';
import type { MadeCvars } from '../registry/made-cvars';
import { actorOf } from '../shell/call';
import type { Guard } from '../shell/guard';
import { checkName } from '../syntax/quote';
import { t } from '../values/types';
import { completed, type Define } from './define';
import { wordsToKeep } from './kept-text';
import { valueToSet } from './set-value';

interface Needs {
  names: Names;
  guard: Guard;
  madeCvars: MadeCvars;
}

/** The built-ins that set a cvar. */
export function defineCvars(define: Define, { names, guard, madeCvars }: Needs) {
  const cvar = completed(t.string(), { refers: 'cvar' });
  const assignment = { name: cvar, value: completed(t.rest(), { refers: 'value' }) };

  function set(name: string, out: CommandOutput, seta: boolean) {
    if (names.isFree(name.toLowerCase()) && !isOutsider(actorOf(out))) {
      checkName(name);
      madeCvars.make(name);
    }
    const entry = guard.seeCvar(name, out);
    guard.set(entry, valueToSet(wordsToKeep(out), entry.spec.type, out.warn), out, seta);
  }

  define('set', {
    help: 'Set a cvar, making it if it is unknown',
    args: assignment,
    run: ({ name }, out) => set(name, out, false),
  });
  define('seta', {
    help: 'Set a cvar and save it',
    args: assignment,
    run: ({ name }, out) => set(name, out, mayLeaveBehind(actorOf(out).author)),
  });
  define('reset', {
    help: 'Give a cvar its default',
    args: { cvar },
    run: (args, out) => guard.set(guard.seeCvar(args.cvar, out), undefined, out),
  });
}
