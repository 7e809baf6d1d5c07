import type { Candidate } from '../values/value-type';

/** What a script VM suggests for the word at the caret. */
export interface CodeCompletion {
  /** Where in the code the word starts. */
  from: number;
  /** Where it ends. By default, at the caret. */
  to?: number;
  /** All that could stand there, the likeliest first. The console matches them with what is typed, and inserts one as it is. */
  candidates: Iterable<Candidate>;
}

/** Suggests for the code of another language. It is called at each key press, so it must change nothing. */
export type CodeCompleter = (code: string, caret: number) => CodeCompletion | undefined;
