import { realTime } from '@tilde-console/core';

/**
 * Runs long work a slice at a time, in messages, which unlike timers are not delayed. `runSlice`
 * returns whether the work is finished, and `onFinished` is called in the frame after that.
 */
export function createSlices(runSlice: () => boolean, onFinished: () => void) {
  let channel: MessageChannel | undefined;
  let cancelFrame: (() => void) | undefined;

  function stop() {
    channel?.port1.close();
    channel = undefined;
    cancelFrame?.();
  }

  function finish() {
    stop();
    // A hidden page has no frames, though its popped-out console may be in plain sight.
    if (document.hidden) onFinished();
    else cancelFrame = realTime.inNextFrame(onFinished);
  }

  function start() {
    if (channel) return;
    channel = new MessageChannel();
    const { port1, port2 } = channel;
    const askForSlice = () => port2.postMessage(0);
    port1.onmessage = () => {
      const finished = runSlice();
      if (finished) finish();
      else askForSlice();
    };
    askForSlice();
  }

  return { start, stop, isRunning: () => channel !== undefined };
}
