import type { Actor, Origin } from '../access/actor';
import { FCVAR } from '../access/flags';
import { exists } from '../access/gate';
import { MASK } from '../access/secrets';
import type { Events } from '../events/events';
import { messageOf } from '../inspect/message-of';
import type { LogMessage } from '../log/entry';
import { describeRange } from '../values/numbers';
import { admit, normalize } from './admit';
import type { Archive } from './archive';
import { type Choice, type CvarEntry, isUsers } from './entries';

interface Needs {
  archive: Archive;
  events: Events;
  /** Logs in the console's own channel. */
  say(message: LogMessage): void;
  /** Whoever sits at this console. */
  user(): Actor;
  onChange(): void;
}

/** A change that a user asked for, and that the gate has let through. */
export interface Request {
  actor: Actor;
  origin: Origin;
  warn(text: string): void;
}

/** The only place where a cvar's value changes. */
export function createChanges({ archive, events, say, user, onChange }: Needs) {
  /** Makes the forced, chosen or default value the live one, and tells whoever listens. */
  function publish(cvar: CvarEntry) {
    const choice = cvar.forced ?? cvar.chosen;
    const value = choice ? choice.value : cvar.spec.default;
    const previous = cvar.read();
    // An object that is no longer exposed must not keep a cheat, or a server's value, that has ended.
    const { specs, written } = cvar;
    const takesBack =
      !specs.length &&
      written &&
      (!choice || written.by.kind === 'server') &&
      cvar.same(written.value, previous);
    for (const { target } of takesBack ? [cvar.spec] : specs) {
      if (!target) continue;
      // A vector is frozen, and the game may go on to change its own in place.
      target[0][target[1]] = Array.isArray(value) ? [...value] : value;
      cvar.written = choice;
    }
    onChange();
    if (cvar.same(value, previous)) return void (cvar.value = previous);
    cvar.value = value;

    const { name, flags, setBy } = cvar;
    if (flags & FCVAR.NOTIFY && setBy.kind !== 'storage' && exists(cvar, user())) {
      say({ text: `${name} changed to ${cvar.show()}`, screen: true, kind: 'output' });
    }
    const secret = cvar.isSecret(value) || cvar.isSecret(previous);
    events.emit('change', {
      name,
      flags,
      setBy,
      value: secret ? MASK : value,
      previous: secret ? MASK : previous,
    });
    for (const { listeners } of [...cvar.specs]) listeners?.call(value, previous);
  }

  /** `undefined` goes back to following the default. */
  function choose(cvar: CvarEntry, choice: Choice | undefined) {
    const { chosen, pending } = cvar;
    cvar.chosen = choice;
    cvar.pending = undefined;
    try {
      publish(cvar);
    } catch (error) {
      // An exposed property refused the write.
      Object.assign(cvar, { chosen, pending });
      throw new Error(`${cvar.name} was not changed: ${messageOf(error)}`, { cause: error });
    }
  }

  function save(cvar: CvarEntry) {
    const choice = cvar.pending?.isReset ? undefined : (cvar.pending ?? cvar.chosen);
    if (!choice && cvar.kept) {
      cvar.kept = false;
      archive.forget(cvar.key);
    }
    archive.write(cvar, choice ? choice.value : cvar.spec.default);
  }

  /** Only a user's request may throw: the host's own code must not be thrown at. */
  function quietly(work: () => void) {
    try {
      work();
    } catch (error) {
      say({ text: messageOf(error), level: 'error' });
    }
  }

  return {
    save,
    publish: (cvar: CvarEntry) => quietly(() => publish(cvar)),
    choose: (cvar: CvarEntry, choice?: Choice) => quietly(() => choose(cvar, choice)),

    /** `undefined` resets it. Throws if the value is refused. */
    request(cvar: CvarEntry, text: string | undefined, { actor, origin, warn }: Request) {
      const { name, key, flags, spec } = cvar;
      const clamped = (value: unknown) =>
        warn(
          `${name} must be ${describeRange(spec.type)}, so it was clamped to ${cvar.show({ value })}.`,
        );
      const value =
        text === undefined ? spec.default : admit(cvar, () => spec.type.parse(text), clamped);
      const shipped = text === undefined && !actor.defaults ? cvar.shipped : undefined;
      const choice = shipped ?? { value, by: origin, actor };
      const isReset = text === undefined && !shipped;

      if (actor.defaults) {
        cvar.shipped = choice;
        if (!isUsers(cvar.pending ?? cvar.chosen) || !archive.has(key)) choose(cvar, choice);
        return;
      }
      if (flags & FCVAR.LATCH && !cvar.same(choice.value, cvar.read())) {
        cvar.pending = { ...choice, isReset };
        onChange();
        warn(`${name} will change to ${cvar.show(choice)} when the game next applies it.`);
      } else choose(cvar, isReset ? undefined : choice);
      save(cvar);
    },

    /** `undefined` resets it. */
    fromCode(cvar: CvarEntry, given?: { value: unknown }) {
      quietly(() => {
        const value = given && admit(cvar, () => normalize(cvar.spec, given.value));
        choose(cvar, given ? { value, by: { kind: 'code' } } : cvar.shipped);
        if (!given || cvar.flags & FCVAR.ARCHIVE) save(cvar);
      });
    },
  };
}
export type Changes = ReturnType<typeof createChanges>;
