import { SERVER } from '../access/actor';
import { FCVAR } from '../access/flags';
import { isLive } from '../values/types';
import type { CvarEntry } from './entry';
import type { Choice, Layers } from './layers';
import type { Vetting } from './vetting';
import type { Writer } from './writer';

/** What the game wrote straight to an exposed property is the value to come back to, so it becomes the user's. */
export function keepingDirectWrite(cvar: CvarEntry): Layers {
  if (cvar.isForced) return {};
  const value = cvar.readOrLast();
  const { choice } = cvar;
  if (cvar.same(value, choice.value)) return {};
  // It may be a peer's text that a setter has tidied, so it keeps that author.
  const actor = choice.actor?.author ? choice.actor : undefined;
  return { user: { value, by: { kind: 'code' }, actor } };
}

/** The server's layer of the REPLICATED cvars. Leaving a server takes it off, and the rest shows again. */
export function createServerValues({ vetting, writer }: { vetting: Vetting; writer: Writer }) {
  /** By key, registered yet or not. */
  let texts = new Map<string, string>();

  function choiceFor(cvar: CvarEntry): Choice | undefined {
    const text = cvar.flags & FCVAR.REPLICATED ? texts.get(cvar.key) : undefined;
    if (text === undefined) return undefined;
    const source = { by: { kind: 'server' }, actor: SERVER } as const;
    // The server's list is the one that counts.
    if (isLive(cvar.spec.type)) return { value: text, ...source };
    // It passes no gate, and a value that the type refuses still locks the cvar.
    const choice = vetting.vet(cvar, { text }, { by: source.by });
    return { value: choice ? choice.value : cvar.spec.default, ...source };
  }

  function force(cvars: readonly CvarEntry[], values: Readonly<Record<string, string>>) {
    const before = texts;
    texts = new Map(Object.entries(values).map(([name, text]) => [name.toLowerCase(), text]));
    for (const cvar of cvars) {
      // One that is not registered now matters only while it still holds a server's value.
      const matters = cvar.flags & FCVAR.REPLICATED && (cvar.isRegistered || cvar.isForced);
      if (matters && before.get(cvar.key) !== texts.get(cvar.key))
        writer.write(cvar, { ...keepingDirectWrite(cvar), server: choiceFor(cvar) });
    }
  }
  return { choiceFor, force };
}
export type ServerValues = ReturnType<typeof createServerValues>;
