// A host in plain JavaScript may pass anything. The pane, sinks and peers see only what passes here.
import { inspect } from '../inspect/inspect';
import { MAX_ENTRY_LENGTH, MAX_GROUP_DEPTH } from '../limits';
import { ownCopy } from '../platform/strings';
import { LOG_LEVELS, type LogMessage, type Span, type Traits } from './entry';
import { plainText } from './terminal';

/** What a host gave, whose fields may be of any type. */
type Unchecked<T> = { readonly [Field in keyof T]?: unknown };

/** For a channel's name or a colour, which do not count against the log's bound on text. */
const MAX_LABEL_LENGTH = 256;
const ANSI_COLORS = 16;
const LARGEST_RGB = 0xffffff;
const CUT_NOTE = `… [cut: a log entry holds ${MAX_ENTRY_LENGTH / 1024} KB]`;
const HALF_A_PAIR_AT_END = /[\ud800-\udbff]$/;

export const isFiniteNumber = (value: unknown): value is number => Number.isFinite(value);

const isIntegerUpTo = (value: unknown, max: number): value is number =>
  isFiniteNumber(value) && Number.isInteger(value) && value >= 0 && value <= max;

const asText = (value: unknown) => (typeof value === 'string' ? value : inspect(value).text);

/** Text that fits an entry, and says so if it was cut. */
export function fitText(text: string): string {
  if (text.length <= MAX_ENTRY_LENGTH) return text;
  const start = text.slice(0, MAX_ENTRY_LENGTH - CUT_NOTE.length);
  return ownCopy(start.replace(HALF_A_PAIR_AT_END, '') + CUT_NOTE);
}

/** For what is drawn without spans. */
function toPlain(value: unknown, maxLength: number): string {
  const text = plainText(asText(value).slice(0, maxLength));
  return ownCopy(text.slice(0, maxLength));
}

export const toChannel = (name: unknown) => toPlain(name ?? '', MAX_LABEL_LENGTH);

/** A CSS colour. A number is read as game engines write one: `0xff8800`. */
export function toColor(color: unknown): string | undefined {
  if (isIntegerUpTo(color, LARGEST_RGB)) return `#${color.toString(16).padStart(6, '0')}`;
  if (typeof color !== 'string' || !color || color.length > MAX_LABEL_LENGTH) return undefined;
  return ownCopy(color);
}

function toCount(count: unknown): number {
  if (!isFiniteNumber(count) || count < 1) return 1;
  return Math.min(Math.floor(count), Number.MAX_SAFE_INTEGER);
}

function toSpan(given: Unchecked<Span> | null | undefined): Span | undefined {
  if (!given || !isFiniteNumber(given.from) || typeof given.to !== 'number') return undefined;
  const span: Span = { from: Math.floor(given.from), to: Math.floor(given.to) };
  for (const role of ['color', 'background'] as const) {
    const value = given[role];
    const color = isIntegerUpTo(value, ANSI_COLORS - 1) ? value : toColor(value);
    if (color !== undefined) span[role] = color;
  }
  for (const flag of ['bold', 'italic', 'underline', 'dim', 'strike', 'preview'] as const) {
    if (given[flag]) span[flag] = true;
  }
  return span;
}

/** In order, apart, not empty, and inside the text. */
function toSpans(given: unknown, textLength: number): Span[] {
  if (!Array.isArray(given)) return [];
  const sorted = given
    .slice(0, MAX_ENTRY_LENGTH)
    .flatMap((span) => toSpan(span) ?? [])
    .sort((a, b) => a.from - b.from);
  const spans: Span[] = [];
  for (const span of sorted) {
    span.from = Math.max(span.from, spans.at(-1)?.to ?? 0);
    span.to = Math.min(span.to, textLength);
    if (span.from < span.to) spans.push(span);
  }
  return spans;
}

/** The traits of an entry with `textLength` characters. They share no object or string with `given`. */
export function toTraits(given: Unchecked<Traits>, textLength: number): Traits {
  const traits: Traits = {
    level: LOG_LEVELS.find((level) => level === given.level) ?? 'info',
    channel: toChannel(given.channel),
    count: toCount(given.count),
  };
  const color = toColor(given.color);
  const spans = toSpans(given.spans, textLength);
  if (color) traits.color = color;
  if (given.script) traits.script = true;
  if (given.screen) traits.screen = true;
  if (given.kind === 'echo' || given.kind === 'output') traits.kind = given.kind;
  if (given.group === 'open' || given.group === 'collapsed') traits.group = given.group;
  if (isIntegerUpTo(given.depth, Infinity) && given.depth)
    traits.depth = Math.min(given.depth, MAX_GROUP_DEPTH);
  if (given.partial) traits.partial = true;
  if (spans.length) traits.spans = spans;
  if (given.detail) traits.detail = toPlain(given.detail, MAX_ENTRY_LENGTH);
  return traits;
}

/** The traits of a formatted message on a channel. Those that it `shared` are given back if it adds nothing. */
export function withLookOf({ text, spans, detail, partial }: LogMessage, shared: Traits): Traits {
  if (!spans && !detail && !partial) return shared;
  // Spelt out, since V8 gives a spread that then gains a field a shape of its own, which slows all readers.
  const traits: Traits = { level: shared.level, channel: shared.channel, count: 1 };
  if (shared.color) traits.color = shared.color;
  if (shared.script) traits.script = true;
  if (partial) traits.partial = true;
  // Only a colour, or a cut of the text, can leave a formatter's span in need of repair.
  const isSound = ({ to, color, background }: Span) => to <= text.length && !color && !background;
  const fitted = spans?.every(isSound) ? spans : toSpans(spans, text.length);
  if (fitted.length) traits.spans = fitted;
  if (detail) traits.detail = toPlain(detail, MAX_ENTRY_LENGTH);
  return traits;
}

/** Seconds since the first good reading of `now`. The time stands still while its readings are bad. */
export function createStopwatch(now: () => unknown): () => number {
  let startedAt = NaN;
  let seconds = 0;
  function read() {
    try {
      const milliseconds = Number(now() ?? NaN);
      if (!Number.isFinite(startedAt)) startedAt = milliseconds;
      const elapsed = (milliseconds - startedAt) / 1000;
      if (Number.isFinite(elapsed)) seconds = elapsed;
    } catch {
      // A broken clock must not cost the line.
    }
    return seconds;
  }
  read();
  return read;
}
