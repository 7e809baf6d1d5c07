import { type Access, type Actor, isAccess, reaches } from '../access/actor';
import { type AuthoredLine, joinAuthored } from '../access/author-marks';
import { FCVAR } from '../access/flags';
import { whyUnseen } from '../access/gate';
import { redact } from '../access/redact';
import type { Secrets } from '../access/secrets';
import { definitionLine } from '../builtins/config';
import type { CvarEntry } from '../cvars/entry';
import type { Names } from '../names/names';
import type { Table } from '../persist/table';
import type { CvarRegistry } from '../registry/cvar-registry';
import { findTuned } from '../tuning/tuned';

interface Needs {
  names: Names;
  cvars: CvarRegistry;
  secrets: Secrets;
  aliases: Table;
  bindTable: Table;
  user(): Actor;
}

function valuesOf(cvar: CvarEntry): string[] {
  const values = [cvar.readOrLast(), cvar.spec.default, cvar.usersDefault];
  if (cvar.pending) values.push(cvar.pending.value);
  return values.map((value) => cvar.format(value));
}

/** What a console can give to someone outside it, as in a bug report. */
export function createDisclosure({ names, cvars, secrets, aliases, bindTable, user }: Needs) {
  const secretValues = () => [
    ...secrets.remembered(),
    ...cvars
      .all()
      .filter((cvar) => cvar.flags & FCVAR.PROTECTED)
      .flatMap(valuesOf),
  ];

  /** A cheat is refused without `sv_cheats`, so each author's turns it on, as far as that author may. */
  function cvarLines(actor: Actor): AuthoredLine[] {
    const tuned = findTuned(names, actor, names.cvars());
    const cheatsCvar = names.builtIn.get('sv_cheats') as CvarEntry;
    const authors = tuned.filter(({ cvar }) => cvar.flags & FCVAR.CHEAT).map((line) => line.author);
    if (names.cheatsAreOn() && !whyUnseen(cheatsCvar, actor))
      authors.push(cheatsCvar.choice.actor?.author);
    return [...[...new Set(authors)].map((author) => ({ text: 'sv_cheats 1', author })), ...tuned];
  }

  const tableLines = (command: string, table: Table): AuthoredLine[] =>
    table
      .changes()
      .filter(([, entry]) => !entry || !secrets.heldIn(entry.body))
      .map(([key, entry]) => definitionLine(command, key, entry));

  return {
    redact: (text: string) => redact(text, secretValues()),
    changesAsCfg(access?: Access): string {
      const actor = isAccess(access) && reaches(user().access, access) ? { access } : user();
      const hidden = secretValues();
      const lines = [
        ...cvarLines(actor),
        ...tableLines('alias', aliases),
        ...tableLines('bind', bindTable),
      ];
      const open = lines.filter(({ text }) => redact(text, hidden) === text);
      return joinAuthored(open, undefined);
    },
  };
}
