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

export function createHistory(saved: Saved, secrets: Secrets, onChange: () => void) {
  const lines = () => [...saved.state.history.keys()];

  const history: History = {
    get entries() {
      return lines();
    },
    search: (text) =>
      lines()
        .filter((line) => line.toLowerCase().includes(text.toLowerCase()))
        .reverse(),
    add(line) {
      // A huge paste would fill the storage that settings need.
      if (line.length <= MAX_ENTRY_LENGTH && !secrets.heldInLine(line))
        saved.set('history', line, true);
      onChange();
    },
    clear() {
      saved.clear('history');
      onChange();
    },
  };
  return {
    history,
    /** For a name that turns out to be PROTECTED after it was typed. */
    forget(name: string) {
      for (const line of history.search(name)) {
        if (secrets.heldInLine(line)) saved.set('history', line, undefined);
      }
    },
  };
}
