import type { Actor } from '../access/actor';
import { FCVAR } from '../access/flags';
import { type Gated, whyLocked } from '../access/gate';
import { messageOf } from '../events/listeners';
import { isLive } from '../values/types';
import { admit } from './admit';
import type { Archive } from './archive';
import type { Changes } from './changes';
import type { Choice, CvarEntry, CvarSpec } from './entries';

interface Needs {
  archive: Archive;
  changes: Changes;
  cheats(): boolean;
  user(): Actor;
  warn(text: string): void;
}

/** What an earlier holder of a name left behind, in that holder's type. */
export interface Legacy {
  spec: CvarSpec;
  chosen?: Choice;
  pending?: Choice;
}

/** Finds the value that a cvar should have, from those that were set before it could take them. */
export function createAdoption({ archive, changes, cheats, user, warn }: Needs) {
  /** What a server forces, registered yet or not. */
  let serverValues = new Map<string, string>();

  /** The choice as this cvar takes it, if its type and the gate allow. */
  function fit(
    cvar: CvarEntry,
    read: () => unknown,
    source: Omit<Choice, 'value'>,
  ): Choice | undefined {
    const own: Gated = { ...cvar, forced: undefined };
    const refusal = source.actor && whyLocked(own, source.actor, cheats());
    try {
      if (!refusal) return { ...source, value: admit(cvar, read) };
      // A saved value is not dropped: it waits until the gate allows it.
      if (source.by.kind !== 'storage') warn(`An earlier value was not applied: ${refusal}`);
    } catch (error) {
      warn(`An earlier value was not applied: ${messageOf(error)}`);
    }
    return undefined;
  }

  function inherit(cvar: CvarEntry, { type: from }: CvarSpec, choice: Choice | undefined) {
    const { type } = cvar.spec;
    const asItIs = type.name === from.name && (type.name === 'custom' || isLive(type));
    return (
      choice &&
      fit(cvar, () => (asItIs ? choice.value : type.parse(from.format(choice.value))), choice)
    );
  }

  const fromText = (cvar: CvarEntry, text: string | undefined, source: Omit<Choice, 'value'>) =>
    text === undefined ? undefined : fit(cvar, () => cvar.spec.type.parse(text), source);
  const stored = (cvar: CvarEntry) =>
    fromText(cvar, archive.read(cvar), { by: { kind: 'storage' }, actor: user() });
  const forced = (cvar: CvarEntry) =>
    cvar.flags & FCVAR.REPLICATED
      ? fromText(cvar, serverValues.get(cvar.key), { by: { kind: 'server' } })
      : undefined;
  const isUsers = (choice?: Choice) => !!choice && !choice.actor?.defaults;

  return {
    /** After a cvar's newest registration has changed. `legacies` come in order of precedence. */
    settle(cvar: CvarEntry, legacies: Legacy[]) {
      const wasSet = cvar.chosen ?? cvar.forced;
      archive.read(cvar);
      let chosen, pending;
      for (const legacy of legacies) {
        chosen ??= inherit(cvar, legacy.spec, legacy.chosen);
        pending ??= inherit(cvar, legacy.spec, legacy.pending);
      }
      const inherited = isUsers(chosen) && chosen!.by.kind !== 'storage';
      if (!isUsers(chosen) && !pending) chosen = stored(cvar) ?? chosen;
      Object.assign(cvar, { chosen, pending, forced: forced(cvar) });
      if (inherited) changes.save(cvar);
      // An exposed property that nobody set stays as its owner has it.
      if (!cvar.spec.target || wasSet || chosen || cvar.forced)
        changes.quietly(() => changes.publish(cvar));
    },

    /** After the gate has opened further: applies the saved values that were waiting. */
    retryStored(cvars: CvarEntry[]) {
      for (const cvar of cvars) {
        const choice = !isUsers(cvar.chosen) && !cvar.pending && stored(cvar);
        if (choice) changes.quietly(() => changes.choose(cvar, choice));
      }
    },

    /** After the saved state was replaced. */
    reload(cvars: CvarEntry[]) {
      for (const cvar of cvars) {
        const wasSaved = cvar.kept || cvar.flags & FCVAR.ARCHIVE;
        const source = { by: { kind: 'file' }, actor: { ...user(), defaults: true } } as const;
        const choice =
          stored(cvar) ??
          (wasSaved ? fromText(cvar, archive.baselines.get(cvar.key), source) : undefined);
        const open = !whyLocked({ ...cvar, forced: undefined }, user(), cheats());
        if (choice || (wasSaved && open)) changes.quietly(() => changes.choose(cvar, choice));
      }
    },

    force(cvars: CvarEntry[], values: Readonly<Record<string, string>>) {
      const before = serverValues;
      serverValues = new Map(
        Object.entries(values).map(([name, text]) => [name.toLowerCase(), text]),
      );
      for (const cvar of cvars) {
        if (!(cvar.flags & FCVAR.REPLICATED) || before.get(cvar.key) === serverValues.get(cvar.key))
          continue;
        if (
          !cvar.forced &&
          !cvar.same(cvar.read(), (cvar.chosen ?? { value: cvar.spec.default }).value)
        ) {
          // Written straight to an exposed property: that is the value to come back to.
          cvar.chosen = { value: cvar.read(), by: { kind: 'code' } };
        }
        cvar.forced = forced(cvar);
        changes.quietly(() => changes.publish(cvar));
      }
    },
  };
}
export type Adoption = ReturnType<typeof createAdoption>;
