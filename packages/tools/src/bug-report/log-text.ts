import type { Log, LogEntry } from '@tilde-console/core';

/** As `log.text()` writes a line, so that `exec` knows it for a log, but with its level and its detail. */
function lineOf({ time, level, channel, text, count, detail, depth = 0 }: LogEntry): string {
  const labels = [level !== 'info' && level.toUpperCase(), channel && `${channel}:`];
  const line = [
    `[${time.toFixed(3)}]`,
    ...labels,
    '│ '.repeat(depth) + text,
    count > 1 && `×${count}`,
  ];
  return line.filter(Boolean).join(' ') + (detail ? `\n${detail}`.replaceAll('\n', '\n    ') : '');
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
