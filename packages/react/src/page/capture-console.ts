import type { ConsoleView, Log, LogLevel } from '@tilde-console/core';
import { listen } from './listen';
import { isOwnFault } from './own-faults';

/** What `captureConsole` takes, and where it goes. */
export interface CaptureOptions {
  /** The levels to take. All by default. Uncaught errors and rejections count as `'error'`. */
  levels?: readonly LogLevel[];
  /** The channel of the entries. `'browser'` by default. */
  channel?: string;
}

const METHOD_LEVELS = {
  debug: 'debug',
  trace: 'debug',
  log: 'info',
  info: 'info',
  dir: 'info',
  table: 'info',
  group: 'info',
  groupCollapsed: 'info',
  warn: 'warn',
  error: 'error',
  assert: 'error',
} as const;

type Method = keyof typeof METHOD_LEVELS;

/** Shared by all the captures into one log, so that it records each call and each event once. */
interface Guard {
  /** While an entry is written, what a sink or an inner capture sends to the console is not taken again. */
  writing: boolean;
  lastEvent?: Event;
}

const guards = new WeakMap<Log, Guard>();

/** What the browser prints for a call. Nothing, for an assertion that holds. */
function messageOf(method: Method, args: unknown[]): unknown[] | undefined {
  if (method !== 'assert') return args;
  const [holds, ...details] = args;
  if (holds) return undefined;
  const [format, ...values] = details;
  if (typeof format === 'string') return [`Assertion failed: ${format}`, ...values];
  return ['Assertion failed', ...details];
}

/** Puts `intercept` in the place of a method of `console`. Returns the function that undoes it. */
function wrapMethod(
  method: Method,
  intercept: (args: unknown[], callOriginal: () => void) => void,
): () => void {
  const methods = console as Record<Method, (...args: unknown[]) => void>;
  const original = methods[method];
  const wrapper = (...args: unknown[]) => intercept(args, () => original.apply(console, args));
  methods[method] = wrapper;
  return () => {
    // If something else has wrapped it since, ours stays in its chain, and only passes calls on.
    if (methods[method] === wrapper) methods[method] = original;
  };
}

/**
 * Feeds `console.*`, uncaught errors and unhandled rejections into the log. The browser's own console
 * still gets them. Returns the function that undoes it.
 */
export function captureConsole(
  { log }: Pick<ConsoleView, 'log'>,
  options: CaptureOptions = {},
): () => void {
  const { levels, channel = 'browser' } = options;
  const logger = log.channel(channel);
  const guard = guards.get(log) ?? { writing: false };
  guards.set(log, guard);
  let active = true;
  const wants = (level: LogLevel) => active && (!levels || levels.includes(level));

  function record(level: LogLevel, message: unknown[], passOn?: () => void) {
    if (guard.writing || !wants(level)) {
      passOn?.();
      return;
    }
    guard.writing = true;
    try {
      logger[level](...message);
      passOn?.();
    } finally {
      guard.writing = false;
    }
  }

  function recordUncaught(event: Event, ...message: unknown[]) {
    if (guard.lastEvent === event || !wants('error')) return;
    guard.lastEvent = event;
    record('error', message);
  }

  const stops = (Object.keys(METHOD_LEVELS) as Method[]).map((method) =>
    wrapMethod(method, (args, callOriginal) => {
      const message = messageOf(method, args);
      if (message && !args.some(isOwnFault)) record(METHOD_LEVELS[method], message, callOriginal);
      else callOriginal();
    }),
  );
  // Node has no such events.
  if ('addEventListener' in globalThis) {
    const stopListening = listen(globalThis, {
      error: (event) => recordUncaught(event, 'Uncaught', event.error ?? event.message),
      unhandledrejection: (event) => recordUncaught(event, 'Uncaught (in promise)', event.reason),
    });
    stops.push(stopListening);
  }

  return () => {
    active = false;
    for (const stop of stops) stop();
  };
}
