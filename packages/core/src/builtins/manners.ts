import { FCVAR } from '../access/flags';
import { Call } from '../shell/call';
import { calledFrom } from '../shell/frame';
import { quote } from '../syntax/quote';
import { t } from '../values/types';
import type { Define } from './define';

/** Written by programs, so in no list. */
const flags = FCVAR.RELEASE | FCVAR.HIDDEN;

/** The built-ins by which one line of a cfg says how a statement was run: by whom, or in a drag. */
export function defineManners(defineYielding: Define) {
  defineYielding('as', {
    flags,
    help: 'Run statements with no more than this access',
    args: { access: t.enum(['player', 'support', 'cheat']), statements: t.string() },
    run: ({ access, statements }, out) =>
      Call.runOf(out).include(statements, calledFrom(Call.contextOf(out), access)),
  });
  defineYielding('drag', {
    flags,
    help: 'Set a cvar as a slider does before it is let go',
    args: { cvar: t.string(), value: t.string() },
    run({ cvar, value }, out) {
      const context = { ...calledFrom(Call.contextOf(out)), gesture: { kind: 'move' } } as const;
      Call.runOf(out).include(`${quote(cvar)} ${quote(value)}`, context);
    },
  });
}
