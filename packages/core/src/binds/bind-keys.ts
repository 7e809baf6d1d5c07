import type { Actor } from '../access/actor';
import type { Table } from '../persist/table';
import { keyName } from './keys';

/**
 * Which entry of the bind table a key means. A bind that was stored under a spelling that is not
 * the key's name, such as `LTRIGGER`, keeps that entry, since its key may have a second bind beside it.
 */
export function createBindKeys(table: Table) {
  /** Those spellings, each with its key's name. */
  const otherSpellings = new Map<string, string>();
  table.onChange((key) => {
    const name = keyName(key);
    if (name !== key && table.live.has(key)) otherSpellings.set(key, name);
    else otherSpellings.delete(key);
  });

  /** The entry that holds a key's bind, if it has one. */
  function find(typed: string): string | undefined {
    const name = keyName(typed);
    const exact = [typed.toUpperCase(), name].find((key) => table.live.has(key));
    return exact ?? [...otherSpellings].find(([, other]) => other === name)?.[0];
  }

  /** The entry that a new bind goes in. A default must meet what the user saved for it, even an unbind. */
  function place(typed: string, actor: Actor): string {
    const spelling = typed.toUpperCase();
    const isKept = actor.defaults ? table.isSaved(spelling) : table.live.has(spelling);
    return isKept ? spelling : keyName(typed);
  }

  return { find, place };
}
export type BindKeys = ReturnType<typeof createBindKeys>;
