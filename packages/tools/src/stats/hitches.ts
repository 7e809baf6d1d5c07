import type { Share } from './timers';

const LINES_AT_ONCE = 5;
const MS_PER_LINE = 10_000;
const MAX_BLAMED = 3;
/** The part of the frame from which a timer is named. */
const BLAMED_FROM = 0.1;

function blame(frame: number, shares: Share[]): string {
  const named = shares
    .filter(({ milliseconds }) => milliseconds >= frame * BLAMED_FROM)
    .sort((a, b) => b.milliseconds - a.milliseconds)
    .slice(0, MAX_BLAMED)
    .map(({ name, milliseconds }) => `${name} ${Math.round(milliseconds)} ms`);
  if (named.length) return ` (${named.join(', ')})`;
  return shares.length ? ' (no timer stands out)' : '';
}

/** Logs the frames that are both over `threshold` and twice the usual: a game that is just slow is told so once. */
export function createHitchLog(threshold: number, warn: (text: string) => void) {
  let allowance = LINES_AT_ONCE;
  let unlogged = 0;
  return function addFrame(frame: number, usual: () => number, shares: () => Share[]) {
    allowance = Math.min(LINES_AT_ONCE, allowance + frame / MS_PER_LINE);
    if (frame < threshold || frame < usual() * 2) return;
    if (allowance < 1) {
      unlogged++;
      return;
    }
    const others = unlogged ? `, after ${unlogged} more` : '';
    warn(`hitch: ${Math.round(frame)} ms${blame(frame, shares())}${others}`);
    allowance--;
    unlogged = 0;
  };
}
