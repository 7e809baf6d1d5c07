import { realTime } from '@tilde-console/core';
import { nextTask } from '../clock/slices';
import { takePage } from '../page-time/take-page';
import { createStills } from '../picture/stills';

/** Engines skip a frame whose timestamp has not moved. */
const REDRAW_SECONDS = 1e-6;
/** A frame may never come, as in an iframe that is out of view. */
const FIRST_FRAME_TIMEOUT_MS = 2000;

interface Needs {
  advance(realSeconds: number): void;
  isPaused(): boolean;
  onDisplaced(): void;
}

/** A game that knows nothing of game time: its frame is whatever the page's animation frames do. */
export function createPageGame({ advance, isPaused, onDisplaced }: Needs) {
  if (!('requestAnimationFrame' in globalThis))
    throw new Error(
      'addGameTime: there are no animation frames here to take over. Give it "update".',
    );
  const stills = createStills();
  const page = takePage({
    frozen: { isPaused, stillOf: stills.of, redraw },
    onRealFrame: advance,
    onDisplaced,
  });
  let hasWaitedForLoops = false;

  function update(seconds: number) {
    stills.outdate();
    page.runFrame(seconds);
  }

  function redraw() {
    update(REDRAW_SECONDS);
    stills.keep();
  }

  async function waitForLoops() {
    await new Promise<unknown>((resolve) => {
      realTime.inNextFrame(resolve);
      realTime.after(FIRST_FRAME_TIMEOUT_MS, () => resolve(undefined));
    });
    hasWaitedForLoops = true;
  }

  function whenReady(): Promise<void> | undefined {
    const mayLackLoops = !page.hasEveryLoop() && !hasWaitedForLoops;
    if (mayLackLoops && !globalThis.document?.hidden) return waitForLoops();
    // A loop that awaits its frames asks for the next one later.
    return page.hasRequests() ? undefined : nextTask();
  }

  return { update, whenReady, onStop: stills.keep, giveBack: page.giveBack };
}
