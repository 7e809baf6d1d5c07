import { messageOf } from '../inspect/message-of';
import { createListeners } from '../platform/listeners';
import { MAX_ENTRY_LENGTH } from '../limits';
import { createFrameTask } from '../platform/frames';
import { LEVELS, linePrefix, type Logger, type LogMessage, type Traits } from './entry';
import { formatArguments } from './format';
import type { ChannelOptions, Log } from './log';
import { Ring } from './ring';
import { guardSink, type Sink } from './sinks';

/** Channels past this many are logged as usual, but not listed. */
const MAX_LISTED_CHANNELS = 256;
const CUT_NOTE = `… [cut: a log entry holds ${MAX_ENTRY_LENGTH / 1024} KB]`;
const OPTIONAL_TRAITS = ['color', 'script', 'screen', 'kind', 'spans', 'detail'] as const;

function cut(text: string): string {
  const kept = text.slice(0, MAX_ENTRY_LENGTH - CUT_NOTE.length).replace(/[\ud800-\udbff]$/, '');
  // Joined, since a slice or a concatenation would keep the whole original alive.
  return [kept, CUT_NOTE].join('');
}

const folds = (a: Traits, b: Traits) =>
  !a.kind && (a === b || JSON.stringify({ ...a, count: 1 }) === JSON.stringify({ ...b, count: 1 }));

export type LogStore = ReturnType<typeof createLogStore>;

/** The log, and the controls over it that only the console has. */
export function createLogStore(maxLines: number, maxBytes: number, now: () => number) {
  const started = now();
  const ring = new Ring(maxLines, maxBytes);
  const channels = new Map<string, string | undefined>();
  const settings = { fold: true, quake: false };
  const sinks = new Set<Sink>();
  const subscribers = createListeners<[]>((error) => {
    report('A log subscriber', error);
    // Or a subscriber that always throws would be woken by its own error, every frame.
    notify.cancel();
  });
  const notify = createFrameTask(subscribers.call);
  let watched = false;
  let clearedAt = 0;
  let lastText: string | undefined;
  let lastTraits: Traits;

  function append(text: string, traits: Traits, time = (now() - started) / 1000) {
    if (text === lastText && settings.fold && folds(traits, lastTraits)) ring.repeat(traits.count);
    else ring.push((lastText = text), (lastTraits = traits), time);
    if (watched) notify.request();
    if (!sinks.size) return;
    const entry = { ...ring.at(-1)!, time };
    for (const sink of sinks) sink(entry);
  }

  const isPlain = (text: string) =>
    text.length <= MAX_ENTRY_LENGTH && !settings.quake && !text.includes('\x1b');

  function format(args: readonly unknown[]): LogMessage {
    const [text] = args;
    if (args.length === 1 && typeof text === 'string' && isPlain(text)) return { text };
    const message = formatArguments(args, settings.quake);
    if (message.text.length > MAX_ENTRY_LENGTH) message.text = cut(message.text);
    return message;
  }

  function listChannel(name: string, color = channels.get(name)) {
    if (name && (channels.size < MAX_LISTED_CHANNELS || channels.has(name)))
      channels.set(name, color);
    return color;
  }

  /** Takes a message that `format` has seen. */
  function add(message: LogMessage) {
    const { level = 'info', channel = '', count = 1 } = message;
    const traits: Traits = { level: LEVELS.includes(level) ? level : 'info', channel, count };
    const color = listChannel(channel);
    if (color) traits.color = color;
    for (const key of OPTIONAL_TRAITS) if (message[key]) traits[key] = message[key] as never;
    append(message.text, traits, message.time);
  }

  function channel(name: string, { color, script }: ChannelOptions = {}): Logger {
    color = listChannel(name, color);
    const methods = LEVELS.map((level) => {
      const traits: Traits = {
        level,
        channel: name,
        count: 1,
        ...(color && { color }),
        ...(script && { script }),
      };
      function method(...args: unknown[]) {
        const text = args[0];
        if (args.length === 1 && typeof text === 'string' && isPlain(text))
          return append(text, traits);
        const { text: plain, ...extra } = format(args);
        append(plain, extra.spans || extra.detail ? { ...traits, ...extra } : traits);
      }
      return [level, method];
    });
    return Object.fromEntries(methods);
  }

  function report(who: string, error: unknown) {
    log.write({ text: `${who} failed: ${messageOf(error)}`, level: 'error', channel: 'console' });
  }

  const log: Log = {
    ...channel(''),
    channel,
    channels,
    counts: ring.counts,
    write: (message) => add({ ...message, ...format([message.text]) }),
    get size() {
      return ring.size;
    },
    get firstId() {
      return ring.firstId;
    },
    get clearedAt() {
      return clearedAt;
    },
    get usage() {
      return { lines: ring.size, maxLines: ring.maxLines, bytes: ring.bytes, maxBytes };
    },
    at: (index) => ring.at(index),
    scan: (from, to, visit) => ring.scan(from, to, visit),
    text: () =>
      Array.from({ length: ring.size }, (_, index) => {
        const entry = ring.at(index)!;
        return (
          linePrefix(entry).join('') + entry.text + (entry.count > 1 ? ` ×${entry.count}` : '')
        );
      }).join('\n'),
    clear() {
      ring.clear();
      clearedAt = ring.firstId;
      lastText = undefined;
      if (watched) notify.request();
    },
    addSink(given) {
      const sink = guardSink(given, (error) => report('A log sink', error));
      sinks.add(sink);
      return () => void sinks.delete(sink);
    },
    subscribe(listener) {
      const remove = subscribers.add(listener);
      watched = true;
      return () => {
        remove();
        watched = subscribers.size > 0;
        if (!watched) notify.cancel();
      };
    },
  };

  return {
    log,
    settings,
    notify,
    format,
    add,
    report,
    setMaxLines(lines: number) {
      ring.maxLines = lines;
      ring.trim();
      if (watched) notify.request();
    },
  };
}
