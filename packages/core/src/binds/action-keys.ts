import { type Actor, limitedBy } from '../access/actor';
import type { Names } from '../names/names';
import type { Table } from '../persist/table';
import type { Runner } from '../shell/runner';
import { findHeldActions } from './held-actions';

interface Needs {
  table: Table;
  aliases: Table;
  names: Names;
  runner: Runner;
  user(): Actor;
}

interface Hold {
  /** The key or chord whose body it follows. */
  bound?: string;
  actor: Actor;
  /** Its actions by name, each with its value when the key is all the way down. */
  scales: Map<string, number>;
  amount: number;
}

/**
 * The keys that hold actions. An action has the largest amount among its keys, and each change of
 * that is run as a statement, in place of those in the keys' own bodies.
 */
export function createActionKeys({ table, aliases, names, runner, user }: Needs) {
  const holds = new Map<string, Hold>();
  /** What the keys last said of each action that they hold. */
  const said = new Map<string, { amount: number; actor: Actor }>();
  const origin = { kind: 'bind' } as const;

  function strongest(name: string): { amount: number; hold?: Hold } {
    let best: ReturnType<typeof strongest> = { amount: 0 };
    for (const hold of holds.values()) {
      const scale = hold.scales.get(name) ?? 0;
      const amount = hold.amount === 1 ? scale : Number((scale * hold.amount).toFixed(4));
      if (amount > best.amount) best = { amount, hold };
    }
    return best;
  }

  /** `anew` says it even if it is no change, since a statement may have ended the action meanwhile. */
  function say(name: string, anew = false) {
    const { amount, hold } = strongest(name);
    const before = said.get(name);
    if (!hold) {
      said.delete(name);
      if (before) void runner.start(`-${name}`, { actor: before.actor, origin });
      return;
    }
    if (!anew && amount === before?.amount) return;
    said.set(name, { amount, actor: { ...hold.actor, endsCheat: names.cheatsAreOn() } });
    void runner.start(amount === 1 ? `+${name}` : `+${name} ${amount}`, {
      actor: hold.actor,
      origin,
      // A key that is refused lets go, or it would be refused again at each move.
      onEnd({ ok }) {
        if (ok) return;
        hold.scales.delete(name);
        if (before) said.set(name, before);
        else said.delete(name);
        say(name);
      },
    });
  }

  /** The key stays down, and holds nothing. */
  function letGo(key: string) {
    const scales = holds.get(key)?.scales;
    const actions = [...(scales?.keys() ?? [])];
    scales?.clear();
    for (const name of actions) say(name);
  }

  return {
    get: (key: string): Readonly<Hold> | undefined => holds.get(key),
    keys: () => [...holds.keys()],
    letGo,

    /** Makes a key follow a bind. Gives the statements that are now spoken for. */
    take(key: string, bound: string | undefined): Set<string> {
      const earlier = holds.get(key);
      const bind = table.live.get(bound!);
      const actor = limitedBy(user(), bind?.author);
      const scales = findHeldActions(bind?.body ?? '', actor, { names, aliases });
      holds.set(key, { bound, actor, scales, amount: earlier?.amount ?? 0 });
      for (const name of earlier?.scales.keys() ?? []) if (!scales.has(name)) say(name);
      return new Set([...scales.keys()].flatMap((name) => [`+${name}`, `-${name}`]));
    },

    move(key: string, amount: number) {
      const hold = holds.get(key);
      if (!hold) return;
      const anew = !hold.amount && amount > 0;
      hold.amount = amount;
      for (const name of [...hold.scales.keys()]) say(name, anew);
    },

    release(key: string) {
      letGo(key);
      holds.delete(key);
    },

    /** Ends an action whichever keys hold it. */
    end(name: string) {
      for (const { scales } of holds.values()) scales.delete(name);
      say(name);
    },
  };
}
