import type { TildeConsole } from './console';
import type { ConsoleOptions } from './options';

type OnCreate = (con: TildeConsole, made: { storageKey?: string; isDefault: boolean }) => void;

/**
 * Tells the dev server's script of a new console, if the page has that script. The hook is a global,
 * so that it is found by whichever copy of core a bundler gave the game.
 */
export function announce(con: TildeConsole, options: ConsoleOptions, isDefault: boolean) {
  const hooks = globalThis as Record<symbol, OnCreate | undefined>;
  if (options.relay !== false)
    hooks[Symbol.for('tilde-console.created')]?.(con, {
      storageKey: options.storageKey,
      isDefault,
    });
}
