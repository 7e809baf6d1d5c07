import type { Actor } from '../access/actor';
import { whyLocked } from '../access/gate';
import { messageOf } from '../inspect/message-of';
import { isLive } from '../values/types';
import { admit, type Offer } from './admit';
import type { CvarEntry } from './entry';
import type { Choice } from './layers';

interface Needs {
  cheats(): boolean;
  warn(text: string): void;
}

/** Checks a value that was chosen before the cvar could take it: under another registration, or in another run. */
export function createVetting({ cheats, warn }: Needs) {
  /** The gate on a cvar's own value, which a server's may be hiding. */
  const whyOwnLocked = (cvar: CvarEntry, actor: Actor) => whyLocked(cvar, actor, cheats(), false);
  const refuse = (reason: string) => warn(`An earlier value was not applied: ${reason}`);

  /** The choice as this cvar takes it, if the gate and its type allow. */
  function vet(cvar: CvarEntry, offer: Offer, { by, actor }: Omit<Choice, 'value'>) {
    // A saved value is not dropped: it waits in silence until the gate allows it, or its list has it.
    const isSaved = by.kind === 'storage';
    const locked = actor && whyOwnLocked(cvar, actor);
    if (locked) {
      if (!isSaved) refuse(locked);
      return undefined;
    }
    try {
      return { value: admit(cvar, offer), by, actor } satisfies Choice;
    } catch (error) {
      if (!isSaved || !isLive(cvar.spec.type)) refuse(messageOf(error));
      return undefined;
    }
  }
  return { vet, whyOwnLocked };
}
export type Vetting = ReturnType<typeof createVetting>;
