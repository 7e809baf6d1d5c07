import { globals } from './globals';
import { hasFrames, realTime } from './real-time';

const FRAME_MS = 16;
/** A hidden tab gets no animation frames, so a timer stands behind each request. */
const HIDDEN_FRAME_MS = 100;

export interface FrameTask {
  /** Runs the task at the next frame, once, however often it is asked for. */
  request(): void;
  /** Runs the task now, if it was asked for. */
  flush(): void;
  cancel(): void;
}

/** Work that runs at most once a frame, and holds no timer while idle, so that Node can exit. */
export function createFrameTask(run: () => void): FrameTask {
  let requested = false;
  let timer: unknown;
  let cancelFrame: (() => void) | undefined;

  function cancel() {
    if (!requested) return;
    requested = false;
    globals.clearTimeout(timer);
    cancelFrame?.();
  }
  function flush() {
    if (!requested) return;
    cancel();
    run();
  }
  function request() {
    if (requested) return;
    requested = true;
    cancelFrame = realTime.inNextFrame(flush);
    timer = globals.setTimeout(flush, hasFrames() ? HIDDEN_FRAME_MS : FRAME_MS);
  }
  return { request, flush, cancel };
}
