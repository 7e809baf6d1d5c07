import type { ConsoleEvents } from '@tilde-console/core';

/** What happened to a console before its windows had loaded, for them to carry on from. */
export interface HandOver {
  /** The line that was being typed. */
  draft: { text: string; caret: number };
  /** As much of a token as was typed. It is given once, and then forgotten. */
  takeToken(): string;
  /** The files that commands made, oldest first. */
  files: ConsoleEvents['file'][];
  /** Returns the pointer, screen and focus that were taken from the game, if they still are. */
  giveBackFocus(): void;
}
