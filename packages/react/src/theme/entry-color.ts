import type { LogEntry } from '@tilde-console/core';
import { readable } from './readable';

const CONSOLE_COLOR = '#d9d9d9';
/** The hues from green to purple, which leave red and yellow to errors and warnings. */
const FIRST_HUE = 80;
const HUES = 251;

/** The colour of a channel that was given none: the same for a name everywhere. */
function channelColor(name: string): string {
  if (name === 'console') return CONSOLE_COLOR;
  let hash = 0;
  for (let at = 0; at < name.length; at++) hash = (hash * 31 + name.charCodeAt(at)) % HUES;
  return `hsl(${FIRST_HUE + hash} 55% 68%)`;
}

type Colored = Pick<LogEntry, 'level' | 'channel'> & Partial<Pick<LogEntry, 'color' | 'script'>>;

/** The colour of an entry's text, or nothing where its level's colour or the plain one applies. */
export function entryColor({ level, color, channel, script }: Colored): string {
  if (level === 'warn' || level === 'error') return '';
  if (!color && !channel) return '';
  return readable(color ?? channelColor(channel), { lighter: script });
}
