import { messageOf } from '../inspect/message-of';
import type { LogMessage } from '../log/entry';
import { withoutObjects } from '../log/logged-objects';
import { MASK } from './secrets';

/** A message may quote only part of a secret. This many of its characters in a row give it away. */
const TELLING_LENGTH = 6;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/** A secret as it is, and as it is commonly escaped. */
export const escapesOf = (secret: string) => [
  secret,
  JSON.stringify(secret).slice(1, -1),
  encodeURIComponent(secret.replace(/\p{Surrogate}/gu, '')),
];

/** The same for each secret, and for each of its words. */
function spellingsOf(secrets: readonly string[]): string[] {
  return secrets
    .flatMap((secret) => [secret, ...secret.split(/\s+/)])
    .flatMap(escapesOf)
    .filter(Boolean);
}

/** Every stretch that gives a secret away, in lower case. A short secret is one stretch. */
function stretchesOf(secrets: readonly string[]): Set<string> {
  const stretches = new Set<string>();
  for (const spelling of spellingsOf(secrets)) {
    const lastStart = Math.max(0, spelling.length - TELLING_LENGTH);
    for (let from = 0; from <= lastStart; from++)
      stretches.add(spelling.slice(from, from + TELLING_LENGTH).toLowerCase());
  }
  return stretches;
}

/** Masks known secrets in a text that we did not write, and that may quote them in any way. */
export function scrub(text: string, secrets: readonly string[]): string {
  if (!secrets.length) return text;
  const stretches = stretchesOf(secrets);
  const isWordAt = (index: number) => WORD_CHARACTER.test(text.charAt(index));

  /** Where the longest telling stretch that starts at `from` ends. A short one counts only as a whole word. */
  function endOfStretch(from: number): number {
    for (let to = Math.min(text.length, from + TELLING_LENGTH); to > from; to--) {
      const counts = to - from === TELLING_LENGTH || !(isWordAt(from - 1) || isWordAt(to));
      if (counts && stretches.has(text.slice(from, to).toLowerCase())) return to;
    }
    return from;
  }

  let scrubbed = '';
  let hiddenUpTo = 0;
  for (let at = 0; at < text.length; at++) {
    const end = endOfStretch(at);
    if (at >= hiddenUpTo) scrubbed += end > at ? MASK : text[at];
    hiddenUpTo = Math.max(hiddenUpTo, end);
  }
  return scrubbed;
}

export function scrubMessage(message: LogMessage, secrets: readonly string[]): LogMessage {
  if (!secrets.length) return message;
  const text = scrub(message.text, secrets);
  const detail = message.detail && scrub(message.detail, secrets);
  const spans = text === message.text ? message.spans : undefined;
  return { ...withoutObjects(message), text, detail, spans };
}

/** An error's message, unless it quotes a secret. Then none of it: a parser's also names single characters. */
export function scrubbedMessageOf(error: unknown, secrets: readonly string[]): string {
  const message = messageOf(error);
  return scrub(message, secrets) === message ? message : `${MASK} (the message quoted a secret)`;
}
