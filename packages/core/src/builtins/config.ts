import { type Actor, mayLeaveBehind } from '../access/actor';
import { type AuthoredLine, joinAuthored } from '../access/author-marks';
import { FCVAR } from '../access/flags';
import { whyUnseen } from '../access/gate';
import type { Secrets } from '../access/secrets';
import type { Archive } from '../cvars/archive';
import type { CvarEntry } from '../cvars/entry';
import { inForce, intended } from '../cvars/layers';
import { byKey, type Names } from '../names/names';
import type { Body, Table } from '../persist/table';
import { quote } from '../syntax/quote';

export interface ConfigSources {
  names: Names;
  aliases: Table;
  bindTable: Table;
  archive: Archive;
  secrets: Secrets;
}

/** The line that makes a bind or an alias, or without an entry removes it. */
export function definitionLine(command: string, key: string, entry?: Body): AuthoredLine {
  if (!entry) return { text: `un${command} ${quote(key)}` };
  return { text: `${command} ${quote(key)} ${quote(entry.body)}`, author: entry.author };
}

function assignment(cvar: CvarEntry, { names, archive }: ConfigSources): AuthoredLine[] {
  const { flags, spec, layers } = cvar;
  const name = names.spellingOf(cvar);
  const value = cvar.format(cvar.readIntended());
  if (!name || cvar.isSecret(value)) return [];
  // An untouched cheat would only be refused when the file is read.
  if (flags & FCVAR.CHEAT && value === cvar.format(spec.default)) return [];
  const text = `${archive.isSeta(cvar) ? 'seta ' : ''}${name} ${quote(value)}`;
  return [{ text, author: inForce(intended(layers))?.actor?.author }];
}

/** A cfg that brings back the binds, aliases and saved cvars, each with its author's authority. Secrets are left out. */
export function writeConfig(sources: ConfigSources, actor: Actor): string {
  const { names, aliases, bindTable, archive, secrets } = sources;
  const definitions = (command: string, table: Table): AuthoredLine[] =>
    table
      .sorted()
      .filter(([, { body, author }]) => mayLeaveBehind(author) && !secrets.heldIn(body))
      .map(([key, entry]) => definitionLine(command, key, entry));

  const binds = definitions('bind', bindTable);
  // It would also erase, for good, a bind that was left out.
  const reset = binds.length === bindTable.live.size ? [{ text: 'unbindall' }] : [];
  const assignments = names
    .cvars()
    .filter((cvar) => !whyUnseen(cvar, actor))
    .filter((cvar) => archive.saves(cvar) && !(cvar.flags & FCVAR.READONLY))
    .sort(byKey)
    .flatMap((cvar) => assignment(cvar, sources));
  const lines = [...reset, ...binds, ...definitions('alias', aliases), ...assignments];
  return joinAuthored(lines, actor.author);
}
