import type { Actor, Origin } from '../access/actor';
import { FCVAR } from '../access/flags';
import { messageOf } from '../inspect/message-of';
import type { LogMessage } from '../log/entry';
import { describeRange } from '../values/numbers';
import { admit, admitFromCode } from './admit';
import type { Archive } from './archive';
import type { CvarEntry } from './entry';
import { type Choice, choosing, usersChoice } from './layers';
import type { Writer } from './writer';

interface Needs {
  archive: Archive;
  writer: Writer;
  /** Logs in the console's own channel. */
  say(message: LogMessage): void;
}

/** A change that a user asked for, and that the gate has let through. */
export interface Request {
  actor: Actor;
  origin: Origin;
  /** Saves it, whatever its flags. */
  seta: boolean;
  warn(text: string): void;
}

/** The changes that users and the game's code ask for. A choice of `undefined` is a reset. */
export function createChanges({ archive, writer, say }: Needs) {
  /** Gives the user's layer a choice, which for a LATCH cvar waits. Throws if it is refused. */
  function choose(cvar: CvarEntry, choice: Choice | undefined) {
    const value = choice ? choice.value : cvar.usersDefault;
    const waits = cvar.flags & FCVAR.LATCH && cvar.isRegistered && !cvar.same(value, cvar.read());
    if (waits) writer.write(cvar, { latched: { user: choice } });
    else writer.attempt(cvar, choosing(choice));
  }

  /** The defaults cfg replaces what was set before it, but never a saved change. */
  function setDefault(cvar: CvarEntry, defaults: Choice | undefined, seta: boolean) {
    if (usersChoice(cvar.layers) && archive.has(cvar.id)) writer.write(cvar, { defaults });
    else writer.attempt(cvar, { defaults, ...choosing(undefined) });
    if (seta) archive.markSeta(cvar);
  }

  function toChoice(cvar: CvarEntry, text: string, { actor, origin, warn }: Request): Choice {
    function onClamp(value: unknown) {
      const range = describeRange(cvar.spec.type);
      warn(`${cvar.name} must be ${range}, so it was clamped to ${cvar.show(value)}.`);
    }
    return { value: admit(cvar, { text }, onClamp), by: origin, actor };
  }

  /** Only a user's request may throw: the host's own code must not be thrown at. */
  function logging(work: () => void) {
    try {
      work();
    } catch (error) {
      say({ text: messageOf(error), level: 'error' });
    }
  }

  return {
    /** Throws if the value is refused. */
    request(cvar: CvarEntry, text: string | undefined, request: Request) {
      const choice = text === undefined ? undefined : toChoice(cvar, text, request);
      if (request.actor.defaults) return setDefault(cvar, choice, request.seta);
      choose(cvar, choice);
      archive.save(cvar, request.seta || archive.isSeta(cvar));
      const { name, pending } = cvar;
      if (pending)
        request.warn(
          `${name} will change to ${cvar.show(pending.value)} when the game next applies it.`,
        );
    },

    /** A saved value that comes after registration is a user's change like any other. */
    restore: (cvar: CvarEntry, choice: Choice | undefined) => logging(() => choose(cvar, choice)),

    setFromCode: (cvar: CvarEntry, given: unknown) =>
      logging(() => {
        const value = admitFromCode(cvar, given);
        writer.attempt(cvar, choosing({ value, by: { kind: 'code' } }));
        // `seta` saves the user's value, and not what the game sets afterwards.
        if (cvar.flags & FCVAR.ARCHIVE) archive.save(cvar);
      }),

    resetFromCode: (cvar: CvarEntry) =>
      logging(() => {
        writer.attempt(cvar, choosing(undefined));
        archive.save(cvar);
      }),

    applyLatched(cvar: CvarEntry) {
      const { latched } = cvar.layers;
      if (latched) logging(() => writer.attempt(cvar, choosing(latched.user)));
    },
  };
}
export type Changes = ReturnType<typeof createChanges>;
