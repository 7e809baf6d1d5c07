import { realTime } from '@tilde-console/core';

const TURN_MS = 50;
/** A timer that leaves a longer gap than this is being held back. */
const THROTTLED_MS = 500;

/**
 * Calls `turn` on a timer, which gathers what happens meanwhile into batches. A hidden tab's timers
 * run once a second, or once a minute, so there `wake` brings the turn forward with a message, which
 * no browser holds back. A batch is then what one task did.
 */
export function startTurns(turn: () => void) {
  let lastTick = realTime.now();
  let wasOnTime = false;
  let isWaking = false;

  const timer = setInterval(() => {
    const now = realTime.now();
    wasOnTime = now - lastTick < THROTTLED_MS;
    lastTick = now;
    turn();
  }, TURN_MS);
  // Frames that are out of sight are throttled too, and their documents do not say so.
  const canTrustTimer = () =>
    wasOnTime && realTime.now() - lastTick < THROTTLED_MS && !globalThis.document?.hidden;

  const { port1: receiver, port2: sender } = new MessageChannel();
  receiver.onmessage = () => {
    isWaking = false;
    turn();
  };

  return {
    /** Says that there is something to send. */
    wake() {
      if (isWaking || canTrustTimer()) return;
      isWaking = true;
      sender.postMessage(undefined);
    },
    stop() {
      clearInterval(timer);
      receiver.close();
    },
  };
}
export type Turns = ReturnType<typeof startTurns>;

/** The function says whether a new period has begun since it was last called. */
export function oncePer(milliseconds: number): () => boolean {
  let lastPeriod: number | undefined;
  return () => {
    const period = Math.floor(realTime.now() / milliseconds);
    const isNew = period !== lastPeriod;
    lastPeriod = period;
    return isNew;
  };
}
