import type { TildeConsole } from '@tilde-console/core';
import type { Mirror } from './mirror';

const OWN_NAME = /^(tilde\.)?con_|^(condump|history)$/i;
/** Those that a name of the server's may displace, unless they are spelt `tilde.<name>`. */
const YIELDING_NAME = /^(tilde\.)?(pin|unpin|tweaks)$/i;
/** One statement, with the name that it is about as the first group. */
const ONE_STATEMENT = /^\s*\/?(?:(?:toggle|reset|help)\s+)?([\w.]+)(?:\s(?:[^;\n"]|"[^"\n]*")*)?$/i;
const MAX_OWN_STATEMENT = 1000;

/** The names of this side's own settings, log and windows, which the server has no part in. */
export function createOwnNames(local: Pick<TildeConsole, 'find'>, mirror: Mirror) {
  function find(name: string) {
    if (OWN_NAME.test(name)) return local.find(name);
    const [, qualifier, plain] = YIELDING_NAME.exec(name) ?? [];
    if (!plain) return undefined;
    const own = local.find(plain);
    const servers = mirror.names.get(plain.toLowerCase());
    const isDisplaced = !qualifier && servers && !servers.yields;
    return isDisplaced ? undefined : own;
  }

  return {
    find,
    /** What to run on this side, if `text` is one statement about one of them, and nothing else. */
    statementIn(text: string): string | undefined {
      const name = text.length < MAX_OWN_STATEMENT ? ONE_STATEMENT.exec(text)?.[1] : undefined;
      if (name === undefined || !find(name)) return undefined;
      return text.replace(name, name.replace(/^tilde\./i, ''));
    },
  };
}
