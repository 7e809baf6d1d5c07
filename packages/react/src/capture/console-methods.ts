import { type LogLevel, realTime } from '@tilde-console/core';
import { together } from '../page/listen';
import { isOwnFault } from '../page/own-faults';
import { patch } from './patch';
import type { Recorder } from './recorder';

/** The level for which a method is wrapped, and what a call of it logs. */
type Method = [level: LogLevel, take: (recorder: Recorder, args: unknown[]) => void];

const CLEAR_NOTE = 'console.clear() was called. This log is kept; type "clear" to empty it.';
const QUERY_IN_FRAME = /\?\S*?(?=:\d+:\d+(?:\)|$))/gm;

const labelOf = (label: unknown = 'default') => String(label);

const logAt = (level: LogLevel): Method => [
  level,
  (recorder, args) => {
    if (args.length) recorder.print(level, args);
  },
];

const startGroup = (group: 'open' | 'collapsed'): Method => [
  'info',
  (recorder, args) => {
    recorder.print('info', args.length ? args : ['console.group'], group);
    recorder.shared.groups.push(group);
  },
];

function assert(recorder: Recorder, [holds, ...details]: unknown[]) {
  if (holds) return;
  const [format, ...values] = details;
  if (typeof format === 'string')
    recorder.print('error', [`Assertion failed: ${format}`, ...values]);
  else recorder.print('error', ['Assertion failed', ...details]);
}

function clear(recorder: Recorder) {
  recorder.shared.groups.length = 0;
  recorder.print('info', [CLEAR_NOTE]);
}

function count(recorder: Recorder, args: unknown[]) {
  const { counts } = recorder.shared;
  const label = labelOf(args[0]);
  counts.set(label, (counts.get(label) ?? 0) + 1);
  recorder.print('info', [`${label}: ${counts.get(label)}`]);
}

function countReset(recorder: Recorder, args: unknown[]) {
  const { counts } = recorder.shared;
  const label = labelOf(args[0]);
  if (counts.has(label)) counts.set(label, 0);
  else recorder.print('warn', [`Count "${label}" does not exist.`]);
}

function time(recorder: Recorder, args: unknown[]) {
  const { timers } = recorder.shared;
  const label = labelOf(args[0]);
  if (timers.has(label)) recorder.print('warn', [`Timer "${label}" already exists.`]);
  else timers.set(label, realTime.now());
}

function timeLog(recorder: Recorder, [given, ...data]: unknown[]) {
  const label = labelOf(given);
  const startedAt = recorder.shared.timers.get(label);
  if (startedAt === undefined) return recorder.print('warn', [`Timer "${label}" does not exist.`]);
  const milliseconds = Number((realTime.now() - startedAt).toFixed(1));
  recorder.print('info', ['%s', `${label}: ${milliseconds} ms`, ...data]);
}

function timeEnd(recorder: Recorder, args: unknown[]) {
  const label = labelOf(args[0]);
  timeLog(recorder, [label]);
  recorder.shared.timers.delete(label);
}

/** The same message, with each `%` that is text escaped, so that one more argument changes nothing in it. */
function sealed([template, ...values]: unknown[]): unknown[] {
  if (typeof template !== 'string') return [template, ...values];
  if (!values.length) return [template.replaceAll('%', '%%')];
  let taken = 0;
  const escapeSpare = (specifier: string) =>
    specifier === '%%' || taken++ < values.length ? specifier : `%${specifier}`;
  return [template.replace(/%[%sdifoOc]/g, escapeSpare), ...values];
}

/** The arguments of `trace`, and then the frames of the wrapper's `stack` but its own. */
function withFrames(args: unknown[], stack = ''): unknown[] {
  const frames = stack
    .replace(/^Error.*\n/, '')
    .replace(/.*/, '')
    .replace(QUERY_IN_FRAME, '');
  return args.length ? [...sealed(args), frames] : [`console.trace${frames}`];
}

/** Every method of the Console standard. */
const METHODS = {
  assert: ['error', assert],
  clear: ['info', clear],
  count: ['info', count],
  countReset: ['info', countReset],
  debug: logAt('debug'),
  dir: ['info', (recorder, [item]) => recorder.print('info', [item])],
  dirxml: logAt('info'),
  error: logAt('error'),
  group: startGroup('open'),
  groupCollapsed: startGroup('collapsed'),
  groupEnd: ['info', (recorder) => recorder.shared.groups.pop()],
  info: logAt('info'),
  log: logAt('info'),
  table: ['info', (recorder, [data, columns]) => recorder.table(data, columns)],
  time: ['info', time],
  timeEnd: ['info', timeEnd],
  timeLog: ['info', timeLog],
  trace: logAt('debug'),
  warn: logAt('warn'),
} satisfies Record<string, Method>;

type Name = keyof typeof METHODS;

function wrapMethod(recorder: Recorder, name: Name): () => void {
  const [level, take]: Method = METHODS[name];
  const methods = console as Record<Name, (...args: unknown[]) => void>;
  return patch(methods, name, (original) => (...args) => {
    const isTaken = !recorder.shared.writing && recorder.wants(level) && !args.some(isOwnFault);
    if (!isTaken) return original.apply(console, args);
    const taken = name === 'trace' ? withFrames(args, new Error().stack) : args;
    // Node's `table`, `count` and others go on to call `console.log`.
    recorder.whileWriting(() => {
      try {
        take(recorder, taken);
      } finally {
        original.apply(console, args);
      }
    });
  });
}

/** Wraps the methods of the levels that are wanted. Returns the function that undoes it. */
export function captureMethods(recorder: Recorder): () => void {
  const wanted = (Object.keys(METHODS) as Name[]).filter((name) =>
    recorder.wants(METHODS[name][0]),
  );
  return together(...wanted.map((name) => wrapMethod(recorder, name)));
}
