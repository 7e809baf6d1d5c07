import type { Actor } from '../access/actor';
import { FCVAR } from '../access/flags';
import { whyLocked } from '../access/gate';
import { messageOf } from '../inspect/message-of';
import { isLive } from '../values/types';
import { admit } from './admit';
import type { Archive } from './archive';
import type { Changes } from './changes';
import { type Choice, type CvarEntry, type CvarSpec, isUsers } from './entries';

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
  shipped?: Choice;
}

/** Whether changes were saved under an earlier registration. Only one made by `set` has a `mask`, and its text may be unsaved. */
const savesItself = ({ flags = 0, mask }: CvarSpec, { kept }: CvarEntry) =>
  flags & FCVAR.ARCHIVE || (kept && !mask);

/** Finds the value that a cvar should have, from those that were set before it could take them. */
export function createAdoption({ archive, changes, cheats, user, warn }: Needs) {
  /** What a server forces, registered yet or not. */
  let serverValues = new Map<string, string>();

  /** The gate on a cvar's own value, which a server's may be hiding. */
  const whyOwnLocked = (cvar: CvarEntry, actor: Actor) =>
    whyLocked({ ...cvar, forced: undefined }, actor, cheats());

  /** The choice as this cvar takes it, if its type and the gate allow. */
  function fit(
    cvar: CvarEntry,
    read: () => unknown,
    source: Omit<Choice, 'value'>,
  ): Choice | undefined {
    const locked = source.actor && whyOwnLocked(cvar, source.actor);
    let refusal = locked;
    try {
      if (!locked) return { ...source, value: admit(cvar, read) };
    } catch (error) {
      refusal = messageOf(error);
    }
    // A saved value is not dropped: it waits until the gate allows it, or its list has it.
    const waits = source.by.kind === 'storage' && (locked || isLive(cvar.spec.type));
    if (!waits) warn(`An earlier value was not applied: ${refusal}`);
    return undefined;
  }

  function inherit(cvar: CvarEntry, { type: from }: CvarSpec, choice: Choice) {
    const { type } = cvar.spec;
    const sameType = type.name === from.name;
    const asItIs = sameType && (type.name === 'custom' || isLive(type));
    const { asked = choice.value } = sameType ? choice : {};
    const fitted = fit(cvar, () => (asItIs ? asked : type.parse(from.format(asked))), choice);
    return fitted && { ...fitted, asked: sameType ? asked : undefined };
  }

  /** The first of the picked choices that the cvar takes, and who left it. */
  function inheritFirst(
    cvar: CvarEntry,
    legacies: Legacy[],
    pick: (legacy: Legacy) => Choice | false | undefined,
  ): [Choice?, Legacy?] {
    for (const legacy of legacies) {
      const picked = pick(legacy);
      const choice = picked && inherit(cvar, legacy.spec, picked);
      if (choice) return [choice, legacy];
    }
    return [];
  }

  const fromText = (cvar: CvarEntry, text: string | undefined, source: Omit<Choice, 'value'>) =>
    text === undefined ? undefined : fit(cvar, () => cvar.spec.type.parse(text), source);
  const fromSaved = (cvar: CvarEntry, text: string | undefined) =>
    fromText(cvar, text, { by: { kind: 'storage' }, actor: user() });
  const stored = (cvar: CvarEntry) => fromSaved(cvar, archive.load(cvar));

  function forced(cvar: CvarEntry): Choice | undefined {
    const text = cvar.flags & FCVAR.REPLICATED ? serverValues.get(cvar.key) : undefined;
    const by = { kind: 'server' } as const;
    if (text === undefined) return undefined;
    // The server's list is the one that counts. Any other value that is refused still locks the cvar.
    if (isLive(cvar.spec.type)) return { value: text, by };
    return fromText(cvar, text, { by }) ?? { value: cvar.spec.default, by };
  }

  /** A saved value that comes after registration is a user's change like any other. */
  function apply(cvar: CvarEntry, choice: Choice | undefined) {
    const value = choice ? choice.value : cvar.spec.default;
    if (cvar.flags & FCVAR.LATCH && !cvar.same(value, cvar.read())) {
      cvar.pending = choice ?? { value, by: { kind: 'default' }, isReset: true };
    } else changes.choose(cvar, choice);
  }

  return {
    /**
     * After a cvar's newest registration has changed. `legacies` come in order of precedence. An
     * object that was exposed before has moved on since, and is written to only if the choice is new.
     */
    settle(cvar: CvarEntry, legacies: Legacy[], newObject = false) {
      [cvar.shipped] = inheritFirst(cvar, legacies, ({ shipped }) => shipped);
      const savedText = archive.load(cvar);
      const [own, holder] = inheritFirst(cvar, legacies, ({ chosen }) => isUsers(chosen) && chosen);
      const [pending] = inheritFirst(cvar, legacies, (legacy) => legacy.pending);
      const chosen =
        own ??
        (pending ? undefined : fromSaved(cvar, savedText)) ??
        (legacies.some((legacy) => legacy.chosen) ? cvar.shipped : undefined);
      Object.assign(cvar, { chosen, pending, forced: forced(cvar) });
      // Saving it a second time would undo what another tab has saved since.
      if (own && own.by.kind !== 'storage' && !savesItself(holder!.spec, cvar)) changes.save(cvar);

      const [was, now] = [newObject ? undefined : cvar.written, cvar.forced ?? chosen];
      const isNew = was && now ? !cvar.same(was.value, now.value) : was !== now;
      if (!cvar.spec.target || isNew) changes.publish(cvar);
    },

    /** After the gate has opened further, or lists have filled: applies the saved values that were waiting. */
    retryStored(cvars: CvarEntry[]) {
      for (const cvar of cvars) {
        const choice = !isUsers(cvar.chosen) && !cvar.pending && stored(cvar);
        if (choice) apply(cvar, choice);
      }
    },

    /** After the saved state was replaced. */
    reload(cvars: CvarEntry[]) {
      for (const cvar of cvars) {
        const wasSaved = cvar.kept || cvar.flags & FCVAR.ARCHIVE;
        const choice = stored(cvar) ?? (wasSaved ? cvar.shipped : undefined);
        const open = !whyOwnLocked(cvar, user());
        // One that is not registered now takes the loaded value when it is.
        if (!cvar.specs.length)
          Object.assign(cvar, wasSaved && { chosen: cvar.shipped, pending: undefined });
        else if (choice || (wasSaved && open && (cvar.chosen ?? cvar.pending))) apply(cvar, choice);
      }
    },

    force(cvars: CvarEntry[], values: Readonly<Record<string, string>>) {
      const before = serverValues;
      serverValues = new Map(
        Object.entries(values).map(([name, text]) => [name.toLowerCase(), text]),
      );
      // One that is not registered now matters only while it still holds a server's value.
      for (const cvar of cvars.filter(({ specs, forced }) => specs.length || forced)) {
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
        changes.publish(cvar);
      }
    },
  };
}
export type Adoption = ReturnType<typeof createAdoption>;
