import { MAX_CFG_BYTES } from '@tilde-console/core';

/** How the first comment of a recording begins. */
export const TITLE = 'A Tilde recording.';
const END = '// End of the recording.';
const LAST_LINE = /[\r\n]\/\/ End of the recording\.\s*$/;

/** For an author's mark and the last line. */
const ROOM_FOR_ENDS = 1024;
/** Kept free for the rest of a frame, and for the last assertions. */
const RESERVE = 128 * 1024;

const bytesOf = (line: string) =>
  /[^\0-\x7f]/.test(line) ? new TextEncoder().encode(line).length : line.length;

/** Whether a recording has its last line, which one that was cut short has not. */
export const isWhole = (text: string) => LAST_LINE.test(text);

/** Whether a file is a recording, even one that was edited or cut short. */
export const isRecording = (text: string) => text.includes(`// ${TITLE}`) || isWhole(text);

/** The lines of a recording. It never outgrows a cfg file. */
export class Tape {
  readonly #lines: string[] = [];
  /** Most lines are the same few, so each is held once. */
  readonly #distinct = new Map<string, string>();
  #bytes = 0;

  get isNearlyFull() {
    return this.#bytes > MAX_CFG_BYTES - RESERVE;
  }

  /** Returns the function that takes the line out again, or nothing if there is no room for it. */
  add(line: string): (() => void) | undefined {
    const bytes = this.#bytes + bytesOf(line) + 1;
    if (bytes > MAX_CFG_BYTES - ROOM_FOR_ENDS) return undefined;
    this.#bytes = bytes;
    if (!this.#distinct.has(line)) this.#distinct.set(line, line);
    const index = this.#lines.push(this.#distinct.get(line)!) - 1;
    return () => {
      this.#lines[index] = '';
    };
  }

  /** The whole file, without the lines that `isUnfit` picks. */
  toText(isUnfit: (line: string) => boolean): string {
    const unfit = new Set([...this.#distinct.keys()].filter(isUnfit));
    const lines = this.#lines.filter((line) => line && !unfit.has(line));
    return `${lines.join('\n')}\n${END}\n`;
  }
}
