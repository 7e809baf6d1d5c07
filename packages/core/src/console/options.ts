import type { Unlock } from '../access/session';
import type { FileSource } from '../files/source';
import { type ConsoleStorage, defaultStorage } from '../persist/storage';
import { createRealNow } from '../platform/real-time';

/** What `createConsole` takes. */
export interface ConsoleOptions {
  /** A release build starts at `'player'` access. `'development'` by default. */
  build?: 'development' | 'release';
  /** How many entries the log keeps, and the default of `con_maxlines`. 100,000 by default. */
  maxLines?: number;
  /** How much text the log keeps, counting a character as a byte. 128 MiB by default. */
  maxBytes?: number;
  /** Where state is saved. By default `localStorage` in a page, and memory elsewhere. */
  storage?: ConsoleStorage;
  /** `'tilde'` by default. Consoles with the same storage and key share their saved state. */
  storageKey?: string;
  /** Where `exec` finds cfg files. By default, in `storage`. */
  files?: FileSource;
  /** With `'manual'`, `wait` and timers move on only at `con.tick()`. `'auto'` by default. */
  frames?: 'auto' | 'manual';
  /** The time in milliseconds, for timers and timestamps. */
  now?(): number;
  /** Checks a token for `con.unlock`. With it, a release build's console stays hidden until unlocked. */
  unlock?: Unlock;
  /** With `false`, neither the Vite plugin nor the tag of `tilde serve` joins it to the relay. */
  relay?: boolean;
}

function check(name: string, value: unknown, valid: boolean, wanted: string) {
  if (!valid) throw new Error(`createConsole: ${name} must be ${wanted}, not ${String(value)}.`);
}

/** Fills in the defaults. A mistyped `build` throws, since it must never pass for development. */
export function resolveOptions(options: ConsoleOptions) {
  const {
    build = 'development',
    frames = 'auto',
    maxLines = 100_000,
    maxBytes = 2 ** 27,
  } = options;
  check(
    'build',
    build,
    build === 'development' || build === 'release',
    '"development" or "release"',
  );
  check('frames', frames, frames === 'auto' || frames === 'manual', '"auto" or "manual"');
  check(
    'maxLines',
    maxLines,
    Number.isSafeInteger(maxLines) && maxLines > 0,
    'a whole number above 0',
  );
  check('maxBytes', maxBytes, maxBytes > 0, 'above 0');
  return {
    release: build === 'release',
    autoFrames: frames === 'auto',
    maxLines,
    maxBytes,
    storage: options.storage ?? defaultStorage(),
    storageKey: options.storageKey ?? 'tilde',
    files: options.files,
    now: options.now ?? createRealNow(),
    verify: options.unlock,
  };
}
export type Settings = ReturnType<typeof resolveOptions>;
