import type { LineTraits, Log, LogLevel } from '@tilde-console/core';
import { createFailureLimit } from './failure-limit';

type Group = NonNullable<LineTraits['group']>;

function createShared() {
  return {
    /** While an entry is written, what a sink or an inner capture does is not taken again. */
    writing: false,
    /** The events and timings that one of the captures has taken. */
    claimed: new WeakSet<object>(),
    /** The Console standard's group stack, count map and timer table. */
    groups: [] as Group[],
    counts: new Map<string, number>(),
    timers: new Map<string, number>(),
    networkWatchers: new Set<object>(),
    limit: createFailureLimit(),
  };
}

/** All the captures into one log share this, so that it records each call and each event once. */
const sharedByLog = new WeakMap<Log, ReturnType<typeof createShared>>();

/** Writes what one capture takes. */
export function createRecorder(
  log: Log,
  levels: readonly LogLevel[] | undefined,
  channel: string | undefined,
) {
  const shared = sharedByLog.get(log) ?? createShared();
  sharedByLog.set(log, shared);
  const browserChannel = channel ?? 'browser';
  const browser = log.channel(browserChannel);
  let active = true;

  const wants = (level: LogLevel) => active && (!levels || levels.includes(level));
  const inGroup = (level: LogLevel) => ({
    level,
    channel: browserChannel,
    depth: shared.groups.length,
  });

  function write(traits: LineTraits & { level: LogLevel; channel: string }, args: unknown[]) {
    if (!wants(traits.level)) return;
    // The channel's own methods are the cheapest, since their lines share all but their text.
    if (traits.channel === browserChannel && !traits.depth && !traits.group)
      browser[traits.level](...args);
    else if (log.print) log.print(traits, ...args);
    else log.channel(traits.channel)[traits.level](...args);
  }

  function whileWriting(work: () => void) {
    const wasWriting = shared.writing;
    shared.writing = true;
    try {
      work();
    } finally {
      shared.writing = wasWriting;
    }
  }

  /** What the browser reports is not put in a collapsed group, which a throw may have left unended. */
  function report(level: LogLevel, args: unknown[], to = browserChannel) {
    if (shared.writing) return;
    const collapsedAt = shared.groups.indexOf('collapsed');
    const depth = collapsedAt < 0 ? shared.groups.length : collapsedAt;
    whileWriting(() => write({ level, channel: to, depth }, args));
  }

  /** For what could set off another like it, by way of a sink or a link. `subject` is what failed. */
  function reportLimited(level: LogLevel, subject: string, text: string, to?: string) {
    if (!wants(level)) return;
    const note = shared.limit.admit(subject);
    if (note !== undefined) report(level, [text + note], to);
  }

  return {
    shared,
    wants,
    whileWriting,
    report,
    reportLimited,
    /** A load or a request that failed. */
    reportFailure: (subject: string, outcome: string) =>
      reportLimited('error', subject, `${subject} ${outcome}`, channel ?? 'net'),
    /** A line of `console`'s, in the current group. */
    print: (level: LogLevel, args: unknown[], group?: Group) =>
      write({ ...inGroup(level), group }, args),
    table(data: unknown, columns: unknown) {
      if (log.table) log.table(data, columns as string[] | undefined, inGroup('info'));
      else write(inGroup('info'), [data]);
    },
    /** Whether this capture is the first to ask for something. */
    claim(thing: object): boolean {
      if (!active || shared.claimed.has(thing)) return false;
      shared.claimed.add(thing);
      return true;
    },
    stop() {
      active = false;
    },
  };
}
export type Recorder = ReturnType<typeof createRecorder>;
