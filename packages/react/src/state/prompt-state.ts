import type { Completion } from '@tilde-console/core';

/** All that the prompt and its suggestions show. */
export interface PromptState {
  text: string;
  caret: number;
  /** Whether the popup is wanted. It shows if it also has rows. */
  popup: boolean;
  /** The index of the chosen row, or -1. */
  chosen: number;
  /** While Tab cycles: the text and suggestions that it began with. */
  cycle?: { text: string; completion: Completion };
  /** While the history is walked or searched: the text to come back to, and how far back the walk is. */
  recall?: { draft: string; back: number };
  searching: boolean;
  /** What the last submitted line gave, for a screen reader. */
  announcement: string;
  /** Counts the submitted lines that printed something. */
  replies: number;
  /** The id of a `<Suggestions>` that the host has placed itself. */
  listId?: string;
}

/** No popup, and no cycle, walk or search under way. */
export const AT_REST = {
  popup: false,
  chosen: -1,
  cycle: undefined,
  recall: undefined,
  searching: false,
};

/** The chosen row, else the first. */
export const leadingItem = ({ chosen }: PromptState, { items }: Completion) =>
  items[Math.max(chosen, 0)];

/** The rest of the leading row, if what is typed at the end of the line is the start of it. */
export function ghostText(state: PromptState, completion: Completion): string {
  const { text, caret, chosen, popup, cycle, searching } = state;
  if (!popup || cycle || searching || caret !== text.length) return '';
  const typed = text.slice(completion.from).toLowerCase();
  if (!typed && chosen < 0) return '';
  const insert = leadingItem(state, completion)?.insert ?? '';
  return insert.toLowerCase().startsWith(typed) ? insert.slice(typed.length) : '';
}
