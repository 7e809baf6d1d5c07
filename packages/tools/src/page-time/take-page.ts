import { realTime } from '@tilde-console/core';
import { createFrameQueue } from './frame-queue';
import { currentHolder, type FrozenGame, type Handover, setHolder } from './holder';
import { createPageClock } from './page-clock';
import { putInPage, readPageClocks } from './stand-ins';

interface Owner {
  frozen: FrozenGame;
  onRealFrame(seconds: number): void;
  /** Another has taken the page. */
  onDisplaced(): void;
}

/**
 * - `held`: the owner runs the frames.
 * - `ahead`: given back while ahead of real time. The stand-ins stay, to add the difference.
 * - `leaving`: given back. The frames that were asked for have yet to run.
 * - `gone`: a stand-in that is still called passes the call along.
 */
type Stage = 'held' | 'ahead' | 'leaving' | 'gone';

/** Takes over the page's animation frames and clocks, from the browser or from an earlier holder. */
export function takePage(owner: Owner) {
  const earlier = currentHolder()?.surrender();
  const real = readPageClocks();
  const requests = earlier?.requests ?? new Map();
  const queue = createFrameQueue(real, requests);
  const clock = createPageClock(real, earlier?.time);
  let stage: Stage = 'held';
  let hasEveryLoop = earlier?.hasEveryLoop ?? false;
  let lastRealFrame = real.now();
  let lastRequestAt = -Infinity;
  let nextRealFrame: number | undefined;

  function askForRealFrame() {
    nextRealFrame ??= real.requestFrame(onRealFrame);
  }

  function requestFrame(callback: FrameRequestCallback): number {
    if (stage === 'leaving' || stage === 'gone') return real.requestFrame(callback);
    if (!hasEveryLoop) lastRequestAt = real.now();
    askForRealFrame();
    return queue.add(callback);
  }

  function onRealFrame(timestamp: number) {
    nextRealFrame = undefined;
    if (stage === 'held') return drive(timestamp);
    try {
      queue.run(clock.fromReal(timestamp));
    } finally {
      if (stage === 'leaving') leave();
    }
  }

  function drive(timestamp: number) {
    askForRealFrame();
    const elapsed = Math.max(0, timestamp - lastRealFrame);
    lastRealFrame += elapsed;
    clock.moveBy(0);
    // A loop from before the takeover has just had this frame from the browser, with its timestamp.
    const hasRunAlready = !hasEveryLoop && lastRequestAt >= timestamp;
    hasEveryLoop = true;
    if (hasRunAlready) clock.catchUpWith(timestamp);
    else owner.onRealFrame(elapsed / 1000);
  }

  function leave() {
    stage = 'gone';
    if (nextRealFrame !== undefined) real.cancelFrame(nextRealFrame);
    clock.retire();
    standIns.takeOutClocks();
    standIns.takeOutCancel();
    realTime.setAside(undefined);
    setHolder(undefined);
  }

  function surrender(): Handover {
    const wasHeld = stage === 'held';
    const handover = {
      time: clock.now(),
      requests: new Map(requests),
      hasEveryLoop: hasEveryLoop && stage !== 'leaving',
    };
    requests.clear();
    leave();
    if (wasHeld) owner.onDisplaced();
    return handover;
  }

  const { now, date } = clock;
  const standIns = putInPage({ now, date, requestFrame, cancelFrame: queue.cancel });
  realTime.setAside(real);
  setHolder({ surrender, frozen: owner.frozen });
  askForRealFrame();

  return {
    /** Whether every loop that was running before the takeover has come over. That takes one real frame. */
    hasEveryLoop: () => hasEveryLoop,
    hasRequests: () => !queue.isEmpty(),
    runFrame(seconds: number) {
      if (stage === 'held') queue.run(clock.moveBy(seconds * 1000));
    },
    giveBack() {
      if (stage !== 'held') return;
      setHolder({ surrender });
      stage = clock.letGo() ? 'ahead' : 'leaving';
      if (stage === 'ahead') return;
      standIns.takeOutClocks();
      if (queue.isEmpty()) leave();
    },
  };
}
