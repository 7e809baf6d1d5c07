import type { LogEntry, LogLevel, Traits } from './entry';

const CHUNK = 1024;
/** About what one span costs in memory, in the unit of one character. */
const SPAN_WEIGHT = 48;

/** Columns, not records: an entry costs its text and 16 bytes. */
interface Chunk {
  texts: string[];
  traits: (Traits | undefined)[];
  times: Float64Array;
}

const weigh = (text: string, { detail, spans }: Traits) =>
  text.length + (detail ? detail.length : 0) + (spans ? spans.length * SPAN_WEIGHT : 0);

/**
 * The newest entries, bounded by their number and by their total text. It grows and shrinks by
 * chunks, so that an empty log is small and no append ever copies.
 */
export class Ring {
  size = 0;
  firstId = 0;
  readonly counts: Record<LogLevel, number> = { debug: 0, info: 0, warn: 0, error: 0 };
  private chunks: Chunk[] = [];
  /** Where the oldest entry sits in the first chunk. */
  private head = 0;
  bytes = 0;

  constructor(
    public maxLines: number,
    private readonly maxBytes: number,
  ) {}

  push(text: string, traits: Traits, time: number): void {
    const position = this.head + this.size++;
    const slot = position % CHUNK;
    if (slot === 0) {
      this.chunks.push({
        texts: new Array<string>(CHUNK).fill(''),
        traits: new Array<undefined>(CHUNK).fill(undefined),
        times: new Float64Array(CHUNK),
      });
    }
    const chunk = this.chunks[this.chunks.length - 1]!;
    chunk.texts[slot] = text;
    chunk.traits[slot] = traits;
    chunk.times[slot] = time;
    this.bytes += weigh(text, traits);
    this.tally(traits.level, 1);
    this.trim();
  }

  /** Counts `times` more repeats of the newest entry. */
  repeat(times: number): void {
    const slot = (this.head + this.size - 1) % CHUNK;
    const { traits } = this.chunks.at(-1)!;
    traits[slot] = { ...traits[slot]!, count: traits[slot]!.count + times };
  }

  /** Evicts the oldest entries down to the bounds. The newest always stays. */
  trim(): void {
    while (this.size > this.maxLines || (this.bytes > this.maxBytes && this.size > 1)) {
      const { texts, traits } = this.chunks[0]!;
      const evicted = traits[this.head]!;
      this.bytes -= weigh(texts[this.head]!, evicted);
      this.tally(evicted.level, -1);
      texts[this.head] = '';
      traits[this.head] = undefined;
      this.size--;
      this.firstId++;
      if (++this.head === CHUNK) {
        this.chunks.shift();
        this.head = 0;
      }
    }
  }

  at(index: number): LogEntry | undefined {
    if (index < 0) index += this.size;
    if (!(index >= 0 && index < this.size) || index % 1) return undefined;
    const position = this.head + index;
    const chunk = this.chunks[Math.floor(position / CHUNK)]!;
    const slot = position % CHUNK;
    const id = this.firstId + index;
    return { id, time: chunk.times[slot]!, text: chunk.texts[slot]!, ...chunk.traits[slot]! };
  }

  scan(from: number, to: number, visit: (text: string, traits: Traits, id: number) => void): void {
    const end = Math.min(to, this.firstId + this.size);
    for (let id = Math.max(from, this.firstId); id < end;) {
      const position = this.head + id - this.firstId;
      const { texts, traits } = this.chunks[Math.floor(position / CHUNK)]!;
      for (let slot = position % CHUNK; slot < CHUNK && id < end; slot++)
        visit(texts[slot]!, traits[slot]!, id++);
    }
  }

  clear(): void {
    this.firstId += this.size;
    this.chunks = [];
    this.size = this.head = this.bytes = 0;
    Object.assign(this.counts, { debug: 0, info: 0, warn: 0, error: 0 });
  }

  private tally(level: LogLevel, change: number) {
    // The common level by name: a keyed access that has seen several keys is much slower.
    if (level === 'info') this.counts.info += change;
    else this.counts[level] += change;
  }
}
