import { type Game, MAX_DETAIL } from '../link/game.ts';

/** The first that matches counts, since a user agent also names those that it imitates. */
const BROWSERS = {
  Edge: /Edg/,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrome|CriOS/,
  Safari: /Safari/,
};
const SYSTEMS = {
  iPhone: /iPhone/,
  iPad: /iPad/,
  Android: /Android/,
  Windows: /Windows/,
  macOS: /Mac OS/,
  ChromeOS: /CrOS/,
  Linux: /Linux/,
};

function describeDevice(): string {
  const agent = globalThis.navigator?.userAgent ?? 'Node.js';
  const among = (patterns: Record<string, RegExp>) =>
    Object.entries(patterns).find(([, pattern]) => pattern.test(agent))?.[0];
  return [among(BROWSERS), among(SYSTEMS)].filter(Boolean).join(' on ') || agent;
}

/** What a game tells the relay of itself. `label` tells the consoles of one page apart. */
export function describeGame(name?: string, label?: string): Omit<Game, 'id'> {
  const title = name || globalThis.document?.title || 'Game';
  return {
    name: (label ? `${title} (${label})` : title).slice(0, MAX_DETAIL),
    url: (globalThis.location?.href ?? '').slice(0, MAX_DETAIL),
    device: describeDevice().slice(0, MAX_DETAIL),
  };
}
