import { globals } from '../platform/globals';
import type { ConsoleStorage } from './storage';

interface StorageEvent {
  key: string | null;
  newValue: string | null;
  storageArea: ConsoleStorage | null;
}

const WATCH_MS = 5000;

/**
 * A tab reads its own copy of `localStorage`, which lags, so a write can bury another tab's unseen.
 * The `storage` event of the buried write then arrives while storage holds ours.
 *
 * It listens only for a while after each write, so that an idle console can be collected.
 */
export function watchLastWrite(
  storage: ConsoleStorage,
  key: string,
  onBuried: (text: string | null) => void,
) {
  let last: string | false = false;
  let timer: unknown;

  function onStorage(event: StorageEvent) {
    try {
      if (event.key === key && event.storageArea?.getItem(key) === last) onBuried(event.newValue);
    } catch {
      // Storage has no room for both, so our own write stands.
    }
  }

  function stop() {
    last = false;
    globals.clearTimeout(timer);
    globals.removeEventListener?.('storage', onStorage);
  }

  return {
    stop,
    /** Whether this is the text that is watched. */
    holds: (text: unknown) => text === last,
    write(text: string) {
      storage.setItem(key, text);
      if (!globals.document) return;
      stop();
      last = text;
      timer = globals.setTimeout(stop, WATCH_MS);
      globals.addEventListener?.('storage', onStorage);
    },
  };
}
