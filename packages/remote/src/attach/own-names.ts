import type { TildeConsole } from '@tilde-console/core';

const OWN_NAME = /^con_|^(condump|history)$/i;
/** One statement, with the name that it is about as the first group. */
const OWN_STATEMENT =
  /^\s*\/?(?:(?:toggle|reset|help)\s+)?(con_\w+|condump|history)(?:\s(?:[^;\n"]|"[^"\n]*")*)?$/i;
const MAX_OWN_STATEMENT = 1000;

/** The names of this side's own settings and log, which the server has no part in. */
export function createOwnNames(local: Pick<TildeConsole, 'find'>) {
  const find = (name: string) => (OWN_NAME.test(name) ? local.find(name) : undefined);
  return {
    find,
    /** Whether `text` is one statement about one of them, and nothing else. */
    isStatement(text: string): boolean {
      const name = text.length < MAX_OWN_STATEMENT ? OWN_STATEMENT.exec(text)?.[1] : undefined;
      return name !== undefined && find(name) !== undefined;
    },
  };
}
