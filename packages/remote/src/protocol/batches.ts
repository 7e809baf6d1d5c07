// The log, a player's output and the names go in batches, of items that are each written once for all
// peers. No item is near the limit of a message (see `CUT_AT`), so a batch ends once it is long enough.
import type { LogEntry } from '@tilde-console/core';
import * as v from 'valibot';
import type { Json } from './messages';
import { description, name, printedEntry, repairEntry, type Reply, traits } from './replies';

/** A batch takes no further item once it has this many characters. */
export const BATCH_LENGTH = 256 * 1024;

const itemWriter =
  <Schema extends v.GenericSchema>(schema: Schema) =>
  (item: v.InferInput<Schema> | object) =>
    JSON.stringify(v.parse(schema, item)) as Json<v.InferOutput<Schema>>;

export const writeTraits = itemWriter(traits);
export const writePrintedEntry = itemWriter(printedEntry);
export const writeDescription = itemWriter(description);
export const writeName = itemWriter(name);

export type TraitsJson = ReturnType<typeof writeTraits>;
export type PrintedEntryJson = ReturnType<typeof writePrintedEntry>;
export type DescriptionJson = ReturnType<typeof writeDescription>;

/** Entries that share their traits share the writing of them, which is most of the work. */
export function writeLogEntry(entry: LogEntry, traitsJson: TraitsJson) {
  const time = repairEntry.time(entry.time);
  const count = repairEntry.count(entry.count);
  const text = JSON.stringify(repairEntry.text(entry.text));
  const rest = traitsJson === '{}' ? '}' : `,${traitsJson.slice(1)}`;
  return `{"id":${entry.id},"time":${time},"count":${count},"text":${text}${rest}` as Json<LogEntry>;
}

export const writeLog = (entries: Json<LogEntry>[]) =>
  `{"type":"log","entries":[${entries.join()}]}` as Json<Reply>;

export const writePrint = (entries: PrintedEntryJson[]) =>
  `{"type":"print","entries":[${entries.join()}]}` as Json<Reply>;

export const writeNames = (changed: DescriptionJson[], removed: Json<string>[]) =>
  `{"type":"names","changed":[${changed.join()}],"removed":[${removed.join()}]}` as Json<Reply>;
