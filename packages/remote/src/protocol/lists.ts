// The messages that carry a list of the host's data, which may be of any length. Each is made to fit.
import type { Completion, ExecuteResult } from '@tilde-console/core';
import * as v from 'valibot';
import { toText } from './fields';
import {
  MAX_NAME,
  MAX_REPLY,
  MAX_REQUEST,
  MAX_RESULT,
  MAX_SHORT_TEXT,
  MAX_USER_INFO,
} from './limits';
import { writeReply, writeRequest } from './messages';
import * as schemas from './replies';
import type { Reply } from './replies';
import { firstWithin, shortestWithin } from './room';

/** Enough for a message's own type and field names. */
const FRAME = 64;

/** The items as their schema repairs them, less any that are beyond repair. */
function repaired<Schema extends v.GenericSchema>(schema: Schema, items: readonly unknown[]) {
  return items.flatMap((item): v.InferOutput<Schema>[] => {
    const result = v.safeParse(schema, item);
    return result.success ? [result.output] : [];
  });
}

const WHOLE_LISTS = {
  flags: { field: 'flags', item: schemas.flagInfo },
  binds: { field: 'binds', item: schemas.bind },
  watches: { field: 'watches', item: schemas.watch },
  replicated: { field: 'values', item: schemas.replicatedPair },
};
/** The replies that replace all that a peer knows of something, and so cannot be sent in parts. */
export type WholeList = keyof typeof WHOLE_LISTS;

export function writeWholeList(type: WholeList, items: readonly unknown[]) {
  const { field, item } = WHOLE_LISTS[type];
  const sent = shortestWithin(repaired(item, items), MAX_REPLY - FRAME);
  const json = writeReply({ type, [field]: sent } as Reply);
  return { json, leftOut: items.length - sent.length };
}

function linesWithin(lines: readonly string[], room: number): string[] {
  const sent = firstWithin(repaired(schemas.resultLine, lines), room);
  if (sent.length < lines.length)
    sent.push(`… ${lines.length - sent.length} more lines were not sent.`);
  return sent;
}

/** A guest's data is bounded JSON already. */
export const writeResult = (id: number, { ok, output, errors, ...data }: ExecuteResult) =>
  writeReply({
    ...data,
    type: 'result',
    id,
    ok,
    output: linesWithin(output, MAX_RESULT * 0.75),
    errors: linesWithin(errors, MAX_RESULT * 0.25),
  });

export function writeCompletion(text: string, caret: number, completion: Completion) {
  const items = firstWithin(repaired(schemas.suggestion, completion.items), MAX_RESULT);
  return writeReply({ type: 'completion', text, caret, completion: { ...completion, items } });
}

export function writeUserInfo(values: Record<string, string>) {
  const pairs = Object.entries(values)
    .slice(0, MAX_USER_INFO)
    .map(([name, value]): [string, string] => [
      toText(name, MAX_NAME),
      toText(value, MAX_SHORT_TEXT),
    ]);
  return writeRequest({ type: 'userinfo', values: shortestWithin(pairs, MAX_REQUEST - FRAME) });
}
