// All that the command prints passes through here, so that no text of a game's reaches a terminal as it is.
import { type ExecuteResult, linePrefix, type LogEntry } from '@tilde-console/core';
import { printable, printableJson, printableLine } from '../client/printable';

const STYLES = { debug: 2, warn: 33, error: 31, echo: 1, time: 2, channel: 36 };
type Stream = NodeJS.WriteStream;

function paint(stream: Stream, style: keyof typeof STYLES | 'info', text: string) {
  const hasColors = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return hasColors && style !== 'info' ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

export function print(text: string) {
  process.stdout.write(`${printable(text)}\n`);
}

export function printJson(value: unknown) {
  process.stdout.write(`${printableJson(value)}\n`);
}

/** On standard error. */
export function complain(text: string, level: 'warn' | 'error' = 'error') {
  process.stderr.write(`${paint(process.stderr, level, printable(text))}\n`);
}

export function printResult(result: ExecuteResult, asJson: boolean) {
  if (asJson) return printJson(result);
  for (const line of result.output) print(line);
  for (const line of result.errors) complain(line);
}

/** An entry for standard output. Its later lines are indented, so that none can pass for an entry. */
export function formatEntry(entry: LogEntry): string {
  const { level, text, count, kind } = entry;
  const { time, groups, channel } = linePrefix(entry);
  const { stdout } = process;
  const body = groups + printable(text).replaceAll('\n', '\n    ');
  const parts = [
    paint(stdout, 'time', time),
    level === 'info' ? '' : `${paint(stdout, level, level.toUpperCase())} `,
    channel && paint(stdout, 'channel', printableLine(channel)),
    paint(stdout, kind === 'echo' ? 'echo' : level, body),
    count > 1 ? ` ×${count}` : '',
  ];
  return `${parts.join('')}\n`;
}

export function printEntry(entry: LogEntry, asJson: boolean) {
  const { time, level, channel, text, count, detail } = entry;
  if (asJson) printJson({ time, level, channel, text, count, detail });
  else process.stdout.write(formatEntry(entry));
}
