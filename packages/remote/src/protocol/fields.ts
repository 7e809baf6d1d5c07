import * as v from 'valibot';
import { MAX_SHORT_TEXT } from './limits';

/** The message of one type, out of a union of messages. */
export type Of<Message, Type> = Extract<Message, { type: Type }>;

export const text = v.string();
export const flag = v.boolean();
export const count = v.custom<number>(
  (value) => Number.isSafeInteger(value) && (value as number) >= 0,
);
/** JSON has no NaN or Infinity. */
export const finite = v.custom<number>(Number.isFinite);
export const textUpTo = (length: number) => v.pipe(text, v.maxLength(length));
/** What a client or a server calls itself. */
export const endId = textUpTo(64);

/** A host in plain JavaScript may give anything where text is meant. A number reads as itself. */
export function toText(value: unknown, maxLength = Infinity): string {
  if (typeof value === 'string') return value.slice(0, maxLength);
  const isReadable = ['number', 'boolean', 'bigint'].includes(typeof value);
  return isReadable ? String(value).slice(0, maxLength) : '';
}

export const message = <Type extends string, Entries extends v.ObjectEntries>(
  type: Type,
  entries: Entries,
) => v.object({ type: v.literal(type), ...entries });

/** What both sides may send. */
export const COMMON = [
  message('ping', {}),
  message('pong', {}),
  message('bye', { reason: textUpTo(MAX_SHORT_TEXT), retry: flag, refused: v.optional(flag) }),
] as const;
export type Common = v.InferOutput<(typeof COMMON)[number]>;
/** Why a connection ends, whether to dial again, and whether it was for the token. */
export type Bye = Omit<Of<Common, 'bye'>, 'type'>;
