import { listen } from './listen';

/** A stick must pass the first to press its direction, and fall under the second to release it. */
const DEAD_ZONE = [0.5, 0.35] as const;
const STICKS = [
  'LSTICK_LEFT',
  'LSTICK_RIGHT',
  'LSTICK_UP',
  'LSTICK_DOWN',
  'RSTICK_LEFT',
  'RSTICK_RIGHT',
  'RSTICK_UP',
  'RSTICK_DOWN',
];

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => !!pad);
  } catch {
    // A frame's permissions policy may forbid them, and plain HTTP has none.
    return [];
  }
}

/**
 * Reports each button and stick direction as it goes down or up, by a name that `bind` takes. It
 * polls only while a gamepad is connected. Returns the function that stops it.
 */
export function watchGamepads(
  report: (key: string, down: boolean, held: ReadonlySet<string>) => void,
): () => void {
  let held = new Set<string>();
  let frame = 0;

  function poll() {
    const pads = connectedPads();
    const [before, now] = [held, new Set<string>()];
    for (const { buttons, axes, mapping } of pads) {
      buttons.forEach(({ pressed }, index) => pressed && now.add(`JOY${index + 1}`));
      STICKS.forEach((key, index) => {
        // On a pad of unknown layout, an axis past the second may be a trigger that rests at -1.
        if (mapping === '' && index > 3) return;
        const push = (axes[index >> 1] ?? 0) * (index % 2 ? 1 : -1);
        if (push > DEAD_ZONE[before.has(key) ? 1 : 0]) now.add(key);
      });
    }
    held = now;
    cancelAnimationFrame(frame);
    if (pads.length) frame = requestAnimationFrame(poll);
    for (const key of before) if (!now.has(key)) report(key, false, now);
    for (const key of now) if (!before.has(key)) report(key, true, now);
  }

  const stop = listen(window, { gamepadconnected: poll });
  poll();
  return () => {
    stop();
    cancelAnimationFrame(frame);
  };
}
