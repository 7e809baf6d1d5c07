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

/** A button, or one direction of a stick. */
interface PadKey {
  /** From 0 to 1. */
  amount: number;
  down: boolean;
}
type PadKeys = ReadonlyMap<string, PadKey>;

const AT_REST: PadKey = { amount: 0, down: false };

function* keysOf(
  { buttons, axes, mapping }: Gamepad,
  before: PadKeys,
): Generator<[string, PadKey]> {
  for (const [index, { pressed, value }] of buttons.entries())
    yield [`JOY${index + 1}`, { amount: value || Number(pressed), down: pressed }];
  // On a pad of unknown layout, an axis past the second may be a trigger that rests at -1.
  const sticks = mapping === '' ? AXES.slice(0, 2) : AXES;
  for (const [axis, { negative, positive }] of sticks.entries()) {
    const position = axes[axis] ?? 0;
    const key = position < 0 ? negative : positive;
    const amount = Math.abs(position);
    yield [key, { amount, down: amount > (before.get(key)?.down ? RELEASE_AT : PRESS_AT) }];
  }
}

/** The keys that are not at rest, each as far as any pad has it. */
function readKeys(pads: Gamepad[], before: PadKeys = new Map()): PadKeys {
  const keys = new Map<string, PadKey>();
  for (const pad of pads) {
    for (const [key, { amount, down }] of keysOf(pad, before)) {
      const other = keys.get(key) ?? AT_REST;
      if (amount)
        keys.set(key, { amount: Math.max(amount, other.amount), down: down || other.down });
    }
  }
  return keys;
}

/** What has happened to a key since the last frame. */
export interface PadChange extends PadKey {
  key: string;
  wasDown: boolean;
  /** Says of any key whether it is down. */
  isDown(key: string): boolean;
}

/** What goes up comes before what goes down. */
function changesBetween(before: PadKeys, now: PadKeys): PadChange[] {
  const isDown = (key: string) => !!now.get(key)?.down;
  return [...new Set([...before.keys(), ...now.keys()])]
    .flatMap((key) => {
      const was = before.get(key) ?? AT_REST;
      const is = now.get(key) ?? AT_REST;
      const isSame = is.amount === was.amount && is.down === was.down;
      return isSame ? [] : { ...is, key, wasDown: was.down, isDown };
    })
    .sort((a, b) => Number(a.down) - Number(b.down));
}

/**
 * Reports each button and stick direction as it moves, by a name that `bind` takes. It polls only
 * while a gamepad is connected. Returns the function that stops it.
 */
export function watchGamepads(report: (change: PadChange) => void): () => void {
  // What is down already was pressed for something else.
  let keys = readKeys(connectedPads());
  let cancelFrame: (() => void) | undefined;

  function poll() {
    const pads = connectedPads();
    const before = keys;
    keys = readKeys(pads, before);
    cancelFrame?.();
    if (pads.length) cancelFrame = realTime.inNextFrame(poll);
    changesBetween(before, keys).forEach(report);
  }

  const stop = listen(window, { gamepadconnected: poll });
  poll();
  return () => {
    stop();
    cancelFrame?.();
    // A watcher that takes over would never hear of what has gone up since the last frame.
    for (const change of changesBetween(keys, readKeys(connectedPads())))
      if (!change.down && (change.wasDown || !change.amount)) report(change);
  };
}
