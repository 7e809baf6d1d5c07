import type { Actor } from '../access/actor';
import { FCVAR } from '../access/flags';
import { whyUnseen } from '../access/gate';
import type { Secrets } from '../access/secrets';
import { mayBeSaved, type Table } from '../persist/table';
import type { CvarEntry } from '../registry/entries';
import type { Names } from '../registry/names';
import { quote } from '../syntax/quote';

export interface ConfigSources {
  names: Names;
  aliases: Table;
  bindTable: Table;
  secrets: Secrets;
}

function assignment(cvar: CvarEntry): string[] {
  const { name, flags, kept } = cvar;
  const own =
    cvar.pending ?? (cvar.forced ? (cvar.chosen ?? { value: cvar.spec.default }) : undefined);
  const value = cvar.show(own);
  if (cvar.isSecret(own ? own.value : cvar.read())) return [];
  // An untouched cheat would only be refused when the file is read.
  if (flags & FCVAR.CHEAT && value === cvar.show({ value: cvar.spec.default })) return [];
  return [`${kept ? 'seta ' : ''}${name} ${quote(value)}`];
}

/** A cfg that brings back the binds, aliases and saved cvars. Secrets are left out. */
export function writeConfig(
  { names, aliases, bindTable, secrets }: ConfigSources,
  actor: Actor,
): string {
  const lines = (command: string, table: Table) =>
    table
      .sorted()
      .filter(([, { body, author }]) => mayBeSaved(author) && !secrets.heldIn(body))
      .map(([key, { body }]) => `${command} ${quote(key)} ${quote(body)}`);
  const cvars = names
    .cvars()
    .filter((cvar) => names.registered(cvar.key) === cvar && !whyUnseen(cvar, actor))
    .filter(({ flags, kept }) => (kept || flags & FCVAR.ARCHIVE) && !(flags & FCVAR.READONLY))
    .sort((a, b) => (a.key < b.key ? -1 : 1));
  const binds = lines('bind', bindTable);
  return [
    // It would also erase, for good, a bind that was left out.
    ...(binds.length === bindTable.live.size ? ['unbindall'] : []),
    ...binds,
    ...lines('alias', aliases),
    ...cvars.flatMap(assignment),
    '',
  ].join('\n');
}
