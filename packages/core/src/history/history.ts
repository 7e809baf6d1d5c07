import type { Secrets } from '../access/secrets';
import { MAX_ENTRY_LENGTH } from '../limits';
import type { Saved } from '../persist/saved';

/** The lines that were submitted at the prompt. */
export interface History {
  /** Oldest first. A repeat moves to the end. */
  readonly entries: readonly string[];
  /** The entries that hold `text` in any letter case, newest first. */
  search(text: string): string[];
  /** Adds a line, unless it gives a PROTECTED name a value. */
  add(line: string): void;
  clear(): void;
}

export function createHistory(saved: Saved, secrets: Secrets, onChange: () => void): History {
  const lines = () => [...saved.state.history.keys()];
  const search = (text: string) =>
    lines()
      .filter((line) => line.toLowerCase().includes(text.toLowerCase()))
      .reverse();

  // A name may turn out to be PROTECTED after it was typed.
  secrets.onAdded((name) => {
    for (const line of search(name).filter(secrets.heldInLine))
      saved.set('history', line, undefined);
  });

  return {
    get entries() {
      return lines();
    },
    search,
    add(line) {
      if (line.length <= MAX_ENTRY_LENGTH && !secrets.heldInLine(line)) saved.addToHistory(line);
      onChange();
    },
    clear() {
      saved.clear('history');
      onChange();
    },
  };
}
