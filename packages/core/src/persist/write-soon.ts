import { globals } from '../platform/globals';
import { realTime } from '../platform/real-time';

const QUIET_MS = 500;
const LEAVING = ['pagehide', 'visibilitychange'];

/**
 * Writes a lone change in the task that made it, and a stream of changes, such as a dragged
 * slider's, twice a second and when the page goes away.
 */
export function createWriteSoon(write: () => void) {
  let waiting = false;
  let timer: unknown;
  let lastWrite = 0;

  function now() {
    waiting = false;
    lastWrite = realTime.date();
    globals.clearTimeout(timer);
    for (const event of LEAVING) globals.removeEventListener?.(event, now);
    write();
  }

  function nowIfWaiting() {
    if (waiting) now();
  }

  function request() {
    if (waiting) return;
    waiting = true;
    // A hidden page may be in its `pagehide` already, and would get no other.
    if (realTime.date() - lastWrite >= QUIET_MS || globals.document?.hidden) {
      void Promise.resolve().then(nowIfWaiting);
      return;
    }
    timer = globals.setTimeout(now, QUIET_MS);
    for (const event of LEAVING) globals.addEventListener?.(event, now);
  }
  return { request, now };
}
