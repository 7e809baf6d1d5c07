import type { LogMessage } from '@tilde-console/core';
import { type PrintedEntryJson, writePrint, writePrintedEntry } from '../protocol/batches';
import { MAX_RESULT } from '../protocol/limits';
import type { Json } from '../protocol/messages';
import type { Reply } from '../protocol/replies';

/** What was printed for one peer alone, such as a player's output, until it is sent. */
export class Printout {
  private entries: PrintedEntryJson[] = [];
  private length = 0;
  /** How many more lines there was no room for. */
  private missed = 0;

  add(message: LogMessage) {
    if (!this.missed) {
      const json = writePrintedEntry(message);
      this.length += json.length;
      if (this.length <= MAX_RESULT) {
        this.entries.push(json);
        return;
      }
    }
    this.missed++;
  }

  /** Empties it, and gives the message for what it held, if it held anything. */
  take(): Json<Reply> | undefined {
    const { entries, missed } = this;
    if (missed)
      entries.push(writePrintedEntry({ level: 'warn', text: `Missed ${missed} lines of output.` }));
    if (!entries.length) return undefined;
    this.entries = [];
    this.length = 0;
    this.missed = 0;
    return writePrint(entries);
  }
}
