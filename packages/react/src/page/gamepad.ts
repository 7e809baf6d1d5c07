import { realTime } from '@tilde-console/core';
import { listen } from './listen';

/** A stick must pass the first to press its direction, and fall under the second to release it. */
const PRESS_AT = 0.5;
const RELEASE_AT = 0.35;
/** By axis: the names of its two ends. */
const AXES = [
  { negative: 'LSTICK_LEFT', positive: 'LSTICK_RIGHT' },
  { negative: 'LSTICK_UP', positive: 'LSTICK_DOWN' },
  { negative: 'RSTICK_LEFT', positive: 'RSTICK_RIGHT' },
  { negative: 'RSTICK_UP', positive: 'RSTICK_DOWN' },
];

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => !!pad);
  } catch {
    // A frame's permissions policy may forbid them, and plain HTTP has none.
    return [];
  }
}

/** The buttons and stick directions of a pad that are down. */
function keysDown({ buttons, axes, mapping }: Gamepad, heldBefore: ReadonlySet<string>): string[] {
  const keys = buttons.flatMap(({ pressed }, index) => (pressed ? [`JOY${index + 1}`] : []));
  // On a pad of unknown layout, an axis past the second may be a trigger that rests at -1.
  const sticks = mapping === '' ? AXES.slice(0, 2) : AXES;
  for (const [axis, { negative, positive }] of sticks.entries()) {
    const position = axes[axis] ?? 0;
    const key = position < 0 ? negative : positive;
    const threshold = heldBefore.has(key) ? RELEASE_AT : PRESS_AT;
    if (Math.abs(position) > threshold) keys.push(key);
  }
  return keys;
}

function allDown(pads: Gamepad[], heldBefore: ReadonlySet<string>): Set<string> {
  return new Set(pads.flatMap((pad) => keysDown(pad, heldBefore)));
}

/**
 * Reports each button and stick direction as it goes down or up, by a name that `bind` takes. It
 * polls only while a gamepad is connected. Returns the function that stops it.
 */
export function watchGamepads(
  report: (key: string, down: boolean, held: ReadonlySet<string>) => void,
): () => void {
  // What is down already was pressed for something else.
  let held = allDown(connectedPads(), new Set());
  let cancelFrame: (() => void) | undefined;

  function poll() {
    const pads = connectedPads();
    const before = held;
    const now = allDown(pads, before);
    held = now;
    cancelFrame?.();
    if (pads.length) cancelFrame = realTime.inNextFrame(poll);
    for (const key of before) if (!now.has(key)) report(key, false, now);
    for (const key of now) if (!before.has(key)) report(key, true, now);
  }

  const stop = listen(window, { gamepadconnected: poll });
  poll();
  return () => {
    stop();
    cancelFrame?.();
    // A watcher that takes over would never hear of what has gone up since the last frame.
    const seen = allDown(connectedPads(), new Set());
    for (const key of held) if (!seen.has(key)) report(key, false, seen);
  };
}
