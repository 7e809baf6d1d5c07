import type { LogEntry } from '@tilde-console/core';
import { shorten } from './bounds';

const MAX_LINES = 10_000;

/** An entry as an agent reads it. */
export interface Line extends Pick<LogEntry, 'time' | 'level' | 'text'> {
  channel?: string;
  count?: number;
}

/**
 * The newest lines that a game has logged, numbered from 0. Unlike the game's own log it is never
 * cleared, and a repeat is a new line, so a cursor misses nothing.
 */
export class Journal {
  private readonly lines: Line[] = [];
  /** The number of the oldest line that is held. */
  first = 0;

  /** The number that the next line gets. */
  get end() {
    return this.first + this.lines.length;
  }

  at(number: number): Line {
    return this.lines[number - this.first]!;
  }

  add({ time, level, channel, text, count }: LogEntry) {
    this.lines.push({
      time: Number(time.toFixed(3)),
      level,
      channel: shorten(channel, 100) || undefined,
      text: shorten(text),
      count: count > 1 ? count : undefined,
    });
    if (this.lines.length <= MAX_LINES) return;
    this.lines.shift();
    this.first++;
  }
}
