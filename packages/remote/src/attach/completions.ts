import { type Completion, realTime } from '@tilde-console/core';
import type { Of } from '../protocol/fields';
import { MAX_SHORT_TEXT } from '../protocol/limits';
import { writeRequest } from '../protocol/messages';
import type { Reply } from '../protocol/replies';
import type { TrySend } from './line';

/** An answer is asked for again after this long, since live values change. */
const FRESH_MS = 500;
const MAX_KEPT = 16;

/** Whether `text` is the earlier one with more of its last word, the caret being at the end of both. */
function continuesWord(earlier: { text: string; caret: number }, text: string, caret: number) {
  if (caret < text.length || earlier.caret < earlier.text.length) return false;
  return text.startsWith(earlier.text) && !/[\s;"]/.test(text.slice(earlier.text.length));
}

/** Suggestions from the server, given at once from what is known while the answer is on its way. */
export function createCompletions(trySend: TrySend) {
  const known = new Map<string, { asked: number; completion?: Completion }>();
  let last: Of<Reply, 'completion'> | undefined;

  /** The last answer, narrowed, if more of the same word has been typed. It keeps the popup from blinking. */
  function guess(text: string, caret: number): Completion {
    if (!last || !continuesWord(last, text, caret))
      return { from: caret, to: caret, items: [], total: 0 };
    const { completion } = last;
    const typed = text.slice(completion.from).toLowerCase();
    const items = completion.items.filter(({ label }) => label.toLowerCase().includes(typed));
    // Where the list was cut, a lone survivor may not be the only match.
    const total = completion.total > completion.items.length ? completion.total : items.length;
    return { ...completion, to: caret, items, total, common: undefined };
  }

  return {
    complete(text: string, at = text.length): Completion {
      const caret = Math.max(0, Math.min(Math.trunc(at) || 0, text.length));
      const key = `${caret} ${text}`;
      const entry = known.get(key) ?? { asked: -Infinity };
      known.delete(key);
      known.set(key, entry);
      if (known.size > MAX_KEPT) known.delete(known.keys().next().value!);
      const due = text.length <= MAX_SHORT_TEXT && realTime.now() - entry.asked > FRESH_MS;
      if (due && trySend(writeRequest({ type: 'complete', text, caret })))
        entry.asked = realTime.now();
      return entry.completion ?? guess(text, caret);
    },
    /** Returns whether the answer differs from what was known. */
    take(reply: Of<Reply, 'completion'>): boolean {
      const entry = known.get(`${reply.caret} ${reply.text}`);
      if (reply.text) last = reply;
      if (!entry || JSON.stringify(entry.completion) === JSON.stringify(reply.completion))
        return false;
      entry.completion = reply.completion;
      return true;
    },
    /** Has each be asked for again at its next use. */
    expire() {
      for (const entry of known.values()) entry.asked = -Infinity;
    },
  };
}
