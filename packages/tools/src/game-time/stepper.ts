import { type CommandOutput, realTime } from '@tilde-console/core';
import { createSlices } from '../clock/slices';
import { stepOf } from './pace';
import type { Timeline } from './timeline';

/** What a game that was taken over needs around a step. */
interface StepHooks {
  /** What must be waited for before the next frame, if anything. */
  whenReady(): Promise<void> | undefined;
  /** The last frame has just run. */
  onStop(): void;
}

const sleep = (milliseconds: number) =>
  new Promise<void>((resolve) => realTime.after(milliseconds, resolve));

/** Runs frames for `step` and `step_until`, one step at a time. */
export function createStepper(timeline: Timeline, hooks?: StepHooks) {
  // One for all steps, so that a long row of short ones gives way as one long one does.
  const slices = createSlices();
  let current: CommandOutput | undefined;
  let isDisposed = false;

  const isStepping = () => !!current && !current.signal.aborted;

  function runFrame() {
    try {
      timeline.runFrame(stepOf(timeline.pace()));
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new Error(`the game threw in frame ${timeline.handle.frame}: ${reason}`, { cause });
    }
  }

  async function runFrames(limit: number, out: CommandOutput, isDone?: () => boolean) {
    const { signal } = out;
    // Out of the statement first: the game's frames are no part of it, or of a peer's time.
    await undefined;
    let count = 0;
    while (!isDone?.() && count < limit) {
      if (!slices.takeTurn()) await slices.startNext();
      const ready = hooks?.whenReady();
      if (ready) await ready;
      if (signal.aborted) return count;
      if (isDisposed) throw new Error(`game time was removed after ${count} of its frames.`);
      runFrame();
      count++;
    }
    // Without a frame there was no wait, and a loop of such steps must still meet its limit.
    if (!count) return count;
    hooks?.onStop();
    const delay = timeline.rest(out);
    if (delay) await sleep(delay);
    return count;
  }

  return {
    isStepping,
    /** Pauses, and runs `limit` frames or until `isDone`. Resolves to how many ran. */
    async step(limit: number, out: CommandOutput, isDone?: () => boolean): Promise<number> {
      if (isStepping()) throw new Error('another step is running. "cancel" ends it.');
      current = out;
      timeline.setPaused(true);
      try {
        return await runFrames(limit, out, isDone);
      } finally {
        if (current === out) current = undefined;
      }
    },
    dispose() {
      isDisposed = true;
    },
  };
}
export type Stepper = ReturnType<typeof createStepper>;
