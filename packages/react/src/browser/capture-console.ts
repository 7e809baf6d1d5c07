import type { ConsoleView, Log, LogLevel } from '@tilde-console/core';
import { listen } from './listen';

export interface CaptureOptions {
  /** The levels to take. All by default. Uncaught errors and rejections count as `'error'`. */
  levels?: readonly LogLevel[];
  /** `'browser'` by default. */
  channel?: string;
}

const LEVELS = {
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

/** The events that a log has taken, so that capturing into it twice records each once. */
const takenBy = new WeakMap<Log, { busy: boolean; event?: Event }>();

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
  const state = takenBy.get(log) ?? { busy: false };
  takenBy.set(log, state);
  let active = true;
  const wants = (level: LogLevel) => active && (!levels || levels.includes(level));

  /** While it is busy, what a sink or an inner capture sends to the console is not taken again. */
  function take(level: LogLevel, args: unknown[], then?: () => void) {
    if (state.busy || !wants(level)) return then?.();
    state.busy = true;
    try {
      logger[level](...args);
      then?.();
    } finally {
      state.busy = false;
    }
  }

  const restorers = Object.entries(LEVELS).map(([name, level]) => {
    const method = name as 'log';
    const original = console[method];
    function wrapper(...args: unknown[]) {
      const callOriginal = () => original.apply(console, args);
      if (name !== 'assert') return take(level, args, callOriginal);
      const [holds, first, ...rest] = args;
      if (holds) return callOriginal();
      const message =
        typeof first === 'string'
          ? [`Assertion failed: ${first}`, ...rest]
          : ['Assertion failed', ...args.slice(1)];
      take(level, message, callOriginal);
    }
    console[method] = wrapper;
    // If something else has wrapped it since, ours stays in its chain, and only passes calls on.
    return () => console[method] === wrapper && (console[method] = original);
  });

  function uncaught(event: Event, ...args: unknown[]) {
    if (state.event === event || !wants('error')) return;
    state.event = event;
    take('error', args);
  }
  const stop =
    'addEventListener' in globalThis &&
    listen(globalThis, {
      error: (event) => uncaught(event, 'Uncaught', event.error ?? event.message),
      unhandledrejection: (event) => uncaught(event, 'Uncaught (in promise)', event.reason),
    });

  return () => {
    active = false;
    restorers.forEach((restore) => restore());
    if (stop) stop();
  };
}
