/** Something that is on at times, such as a listener. `start` turns it on, and returns what turns it off. */
export function createSwitch(start: () => () => void) {
  let stop: (() => void) | undefined;
  return function turn(on: boolean) {
    if (on) {
      stop ??= start();
      return;
    }
    const stopNow = stop;
    stop = undefined;
    stopNow?.();
  };
}
