import { linePrefix, type Log, type LogEntry } from '@tilde-console/core';

/** As `log.text()` writes a line, so that `exec` knows it for a log, but with its level and its detail. */
function lineOf(entry: LogEntry): string {
  const { level, text, count, detail } = entry;
  const { time, groups, channel } = linePrefix(entry);
  const label = level === 'info' ? '' : `${level.toUpperCase()} `;
  const repeats = count > 1 ? ` ×${count}` : '';
  const indented = detail ? `\n${detail}`.replaceAll('\n', '\n    ') : '';
  return time + label + channel + groups + text + repeats + indented;
}

/** The newest entries, until they have at least `length` characters. No entry is cut, since that could split a secret. */
export function newestLines(log: Log, length: number): { text: string; leftOut: number } {
  const lines: string[] = [];
  for (let room = length; room > 0 && lines.length < log.size;) {
    const line = lineOf(log.at(-1 - lines.length)!);
    lines.push(line);
    room -= line.length + 1;
  }
  return { text: lines.reverse().join('\n'), leftOut: log.size - lines.length };
}
