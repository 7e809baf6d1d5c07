import { createFrameTask } from '../platform/frames';
import { ownCopy } from '../platform/strings';
import { LOG_LEVELS, type LogEntry, type LogLevel, type Traits } from './entry';
import type { LoggedObjects } from './logged-objects';

const CHUNK = 1024;
/** About what one span costs in memory, in the unit of one character. */
const SPAN_WEIGHT = 48;
/** A chunk that fills faster than this is part of a flood. */
const FLOOD_SECONDS = 0.004;
/** About a millisecond of work. */
const CHUNKS_COPIED_PER_FRAME = 8;

/** Columns, not records: an entry costs its text and 16 bytes. */
interface Chunk {
  texts: string[];
  traits: (Traits | undefined)[];
  times: Float64Array;
  /** Made for the first line that has any. */
  objects: (LoggedObjects | undefined)[] | undefined;
  /** Whether its texts are still the caller's strings, which may hold larger ones alive. */
  borrowed: boolean;
}

const weigh = (text: string, { detail, spans }: Traits) =>
  text.length + (detail ? detail.length : 0) + (spans ? spans.length * SPAN_WEIGHT : 0);

const withoutCount = (traits: Traits) => JSON.stringify({ ...traits, count: 1 });

/**
 * The newest entries, bounded by their number and by their total text. It grows and shrinks by
 * chunks, so that an empty log is small and no append ever moves the others.
 *
 * It keeps its own copy of each text, or else a short line could hold a huge string alive. That would
 * double the cost of a flood, whose texts are therefore copied in the frames after it.
 */
export class Ring {
  size = 0;
  firstId = 0;
  bytes = 0;
  lastGroupId = -1;
  readonly counts: Record<LogLevel, number> = { debug: 0, info: 0, warn: 0, error: 0 };
  private chunks: Chunk[] = [];
  /** Where the oldest entry sits in the first chunk. */
  private head = 0;
  private readonly copying = createFrameTask(() => this.copyBorrowedTexts());
  private newestText: string | undefined;
  private newestTraits: Traits | undefined;

  constructor(
    public maxLines: number,
    private readonly maxBytes: number,
  ) {}

  push(text: string, traits: Traits, time: number): void {
    const position = this.head + this.size++;
    const slot = position % CHUNK;
    if (slot === 0) this.addChunk(time);
    const chunk = this.chunks[this.chunks.length - 1]!;
    this.newestText = chunk.borrowed ? text : ownCopy(text);
    this.newestTraits = traits;
    chunk.texts[slot] = this.newestText;
    chunk.traits[slot] = traits;
    chunk.times[slot] = time;
    if (traits.group) this.lastGroupId = this.firstId + this.size - 1;
    this.bytes += weigh(text, traits);
    this.tally(traits.level, 1);
    this.trim();
  }

  /** Whether a line is the newest entry over again. Echoes, command output, headings and partial lines never are. */
  isRepeat(text: string, traits: Traits): boolean {
    if (text !== this.newestText || traits.kind || traits.group || traits.partial) return false;
    const newest = this.newestTraits!;
    return traits === newest || withoutCount(traits) === withoutCount(newest);
  }

  /** Counts `times` more repeats of the newest entry. */
  repeat(times: number): void {
    const { traits } = this.chunks.at(-1)!;
    const slot = (this.head + this.size - 1) % CHUNK;
    const count = Math.min(traits[slot]!.count + times, Number.MAX_SAFE_INTEGER);
    traits[slot] = { ...traits[slot]!, count };
  }

  /** Gives the newest entry its objects, in place of any that it had. */
  hold(objects: LoggedObjects): void {
    const chunk = this.chunks.at(-1)!;
    chunk.objects ??= new Array<undefined>(CHUNK).fill(undefined);
    chunk.objects[(this.head + this.size - 1) % CHUNK] = objects;
  }

  objectsOf(id: number): LoggedObjects | undefined {
    if (id < this.firstId) return undefined;
    const position = this.head + id - this.firstId;
    return this.chunks[Math.floor(position / CHUNK)]?.objects?.[position % CHUNK];
  }

  /** Evicts the oldest entries down to the bounds. The newest always stays. */
  trim(): void {
    while (this.size > this.maxLines || (this.bytes > this.maxBytes && this.size > 1)) {
      const { texts, traits, objects } = this.chunks[0]!;
      const evicted = traits[this.head]!;
      this.bytes -= weigh(texts[this.head]!, evicted);
      this.tally(evicted.level, -1);
      texts[this.head] = '';
      traits[this.head] = undefined;
      if (objects) objects[this.head] = undefined;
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
    this.size = 0;
    this.head = 0;
    this.bytes = 0;
    this.newestText = undefined;
    for (const level of LOG_LEVELS) this.counts[level] = 0;
  }

  private addChunk(time: number) {
    const previous = this.chunks.at(-1);
    const borrowed = previous !== undefined && time - previous.times[0]! < FLOOD_SECONDS;
    this.chunks.push({
      texts: new Array<string>(CHUNK).fill(''),
      traits: new Array<undefined>(CHUNK).fill(undefined),
      times: new Float64Array(CHUNK),
      objects: undefined,
      borrowed,
    });
    if (borrowed) this.copying.request();
  }

  private copyBorrowedTexts() {
    const borrowed = this.chunks.filter((chunk) => chunk.borrowed);
    // The newest first: they are the last to be evicted, and new lines go there.
    for (const chunk of borrowed.slice(-CHUNKS_COPIED_PER_FRAME)) {
      chunk.texts = chunk.texts.map(ownCopy);
      chunk.borrowed = false;
    }
    this.newestText = this.at(-1)?.text;
    if (borrowed.length > CHUNKS_COPIED_PER_FRAME) this.copying.request();
  }

  private tally(level: LogLevel, change: number) {
    // The common level by name: a keyed access that has seen several keys is much slower.
    if (level === 'info') this.counts.info += change;
    else this.counts[level] += change;
  }
}
