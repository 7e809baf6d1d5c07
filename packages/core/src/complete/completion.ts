import type { TextRange } from '../log/filter';

/** One row of the popup. */
export interface Suggestion {
  label: string;
  /** What to put in place of `from` to `to`, quoted where needed. */
  insert: string;
  kind: 'cvar' | 'command' | 'alias' | 'value';
  flags: number;
  /** A cvar's value, as text. */
  value?: string;
  help: string;
  usage: string;
  /** The parts of `label` that match what was typed. */
  ranges: TextRange[];
}

/** The suggestions for the word under the caret. */
export interface Completion {
  /** The text that a suggestion replaces. */
  from: number;
  to: number;
  /** The best matches, in order. */
  items: Suggestion[];
  /** How many match, `items` or not. */
  total: number;
  /** The longest start that all the prefix matches share, if there are any. */
  common?: string;
  /** The name of the statement under the caret, as typed. */
  name?: string;
  /** Which of that name's arguments the caret is in, from 0. Absent while it is in the name. */
  argument?: number;
  /** The word is in a script VM's code, so no space is put after a suggestion. */
  code?: boolean;
}
