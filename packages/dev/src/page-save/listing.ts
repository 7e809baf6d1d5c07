import { type CommandOutput, quote, type TunedCvar } from '@tilde-console/core';
import type { Change, LeftAlone, Place, SaveReport } from '../save/messages.ts';

/** What `save_defaults` prints and emits. */
export interface Listing {
  /** For `--listed`. */
  id: string;
  written: boolean;
  changes: (Change & { label?: string })[];
  leftAlone: Required<LeftAlone>[];
}

/** The line of a cfg that sets it, for where no line of code would. */
const cfgLine = ({ name, text }: TunedCvar) =>
  `${name} ${text === undefined ? '<value>' : quote(text)}`;

/** Why a value is not even offered to the dev server. */
export function whyWithheld({ text, hasCfgDefault }: TunedCvar): string | undefined {
  if (text === undefined) return 'is PROTECTED';
  return hasCfgDefault ? 'is set by the defaults cfg, which overrides the code' : undefined;
}

/** The dev server's report, with what only the page knows. */
export function describe(cvars: readonly TunedCvar[], report: SaveReport) {
  const byName = new Map(cvars.map((cvar) => [cvar.name, cvar]));
  const changes = report.changes.map((change) => {
    const { type, text, value } = byName.get(change.name)!;
    return type === 'enum' && text !== String(value) ? { ...change, label: text } : change;
  });
  const withheld = cvars.flatMap((cvar): LeftAlone[] => {
    const reason = whyWithheld(cvar);
    return reason ? [{ name: cvar.name, reason, places: [] }] : [];
  });
  const leftAlone = [...report.leftAlone, ...withheld].map((entry) => ({
    ...entry,
    paste: entry.paste ?? cfgLine(byName.get(entry.name)!),
  }));
  return { changes, leftAlone };
}

const spellPlace = ({ file, line }: Place) => `${file}:${line}`;

/** `toWrite` is the statement that would write what is listed. */
export function print(
  { written, changes, leftAlone }: Listing,
  out: CommandOutput,
  toWrite: string,
) {
  const say = (text: string) => out.write({ text });
  const count = `${changes.length} default${changes.length === 1 ? '' : 's'}`;
  if (changes.length > 0) say(written ? `Wrote ${count}:` : `${count} would change:`);
  for (const { name, from, to, label, ...place } of changes)
    say(`  ${spellPlace(place)}  ${name}  ${from} → ${to}${label ? ` (${label})` : ''}`);
  for (const { name, reason, places, paste } of leftAlone) {
    const where = places.length > 0 ? ` (${places.map(spellPlace).join(', ')})` : '';
    out.write({ level: 'warn', text: `Left alone: ${name} ${reason}${where}. To paste:` });
    say(`  ${paste}`);
  }
  if (changes.length + leftAlone.length === 0) say('Nothing is changed.');
  else if (changes.length > 0 && !written) say(`Nothing is written yet. Run: ${toWrite}`);
}
