import type { Actor } from '../access/actor';
import { FCVAR } from '../access/flags';
import { exists } from '../access/gate';
import { scrubbedMessageOf } from '../access/scrub';
import { MASK, type Secrets } from '../access/secrets';
import type { Events } from '../events/events';
import { spellControls } from '../log/controls';
import type { LogMessage } from '../log/entry';
import type { CvarEntry } from './entry';
import { inForce, type Layers } from './layers';
import type { ExposedProperty } from './property';

interface Needs {
  events: Events;
  secrets: Pick<Secrets, 'remember'>;
  /** Logs in the console's own channel. */
  say(message: LogMessage): void;
  /** Whoever sits at this console. */
  user(): Actor;
  onChange(): void;
}

/** Whether an exposed property has been given the choice in force. The game may have moved it on since. */
function isUpToDate(cvar: CvarEntry): boolean {
  const { property } = cvar.spec;
  if (!property) return false;
  const given = property.lastGiven;
  const choice = inForce(cvar.layers);
  if (!given || !choice) return given === choice;
  return given.by === choice.by && cvar.same(given.value, choice.value);
}

/** The properties that follow a cvar whose live value is `current`. */
function propertiesOf(cvar: CvarEntry, current: unknown): ExposedProperty[] {
  if (cvar.isRegistered)
    return cvar.specs.map((spec) => spec.property).filter((property) => !!property);
  // An object that is no longer exposed must not keep a cheat, or a server's value, that has ended.
  const { property } = cvar.spec;
  const given = property?.lastGiven;
  if (!given || !cvar.same(given.value, current)) return [];
  const hasEnded = given.by.kind === 'server' || !inForce(cvar.layers);
  return hasEnded ? [property] : [];
}

/** The only place where a cvar's layers and its value change. A step names the layers that it replaces. */
export function createWriter({ events, secrets, say, user, onChange }: Needs) {
  /** The cvars that are being dragged, each with the value that it had before. */
  const uncommitted = new Map<CvarEntry, unknown>();

  function tellCommitters(cvar: CvarEntry, value: unknown, previous: unknown) {
    for (const { committers } of [...cvar.specs]) committers?.call(value, previous);
  }

  function announce(cvar: CvarEntry, value: unknown, previous: unknown) {
    const { name, flags } = cvar;
    const setBy = cvar.choice.by;
    if (flags & FCVAR.NOTIFY && setBy.kind !== 'storage' && exists(cvar, user()))
      say({
        text: `${name} changed to ${spellControls(cvar.showLive())}`,
        screen: true,
        kind: 'output',
      });
    const hidden = cvar.secretsAmong(value, previous);
    const isSecret = hidden.length > 0;
    if (flags & FCVAR.PROTECTED) secrets.remember(hidden);
    events.emit('change', {
      name,
      flags,
      setBy,
      value: isSecret ? MASK : value,
      previous: isSecret ? MASK : previous,
    });
    for (const { subscribers } of [...cvar.specs]) subscribers?.call(value, previous);
    if (!uncommitted.has(cvar)) tellCommitters(cvar, value, previous);
  }

  /** Makes the resolved value the live one. Returns why not, if an exposed property refuses. */
  function publish(cvar: CvarEntry): string | undefined {
    const { value } = cvar.choice;
    let previous;
    try {
      previous = cvar.read();
      for (const property of propertiesOf(cvar, previous))
        property.write(value, inForce(cvar.layers));
      const isChange = !cvar.same(value, previous);
      cvar.value = isChange ? value : previous;
      if (!isChange) return undefined;
    } catch (error) {
      const cause = scrubbedMessageOf(error, cvar.secretsAmong(value, previous));
      return `${cvar.name} was not changed: ${cause}`;
    }
    announce(cvar, value, previous);
    return undefined;
  }

  return {
    /** Keeps `onCommit` from being called until `commit`. */
    deferCommit(cvar: CvarEntry) {
      if (!uncommitted.has(cvar)) uncommitted.set(cvar, cvar.readOrLast());
    },

    commit(cvar: CvarEntry) {
      const before = uncommitted.get(cvar);
      if (uncommitted.delete(cvar) && !cvar.same(cvar.value, before))
        tellCommitters(cvar, cvar.value, before);
    },

    /** A step that follows from something else. It stands even if an exposed property refuses it. */
    write(cvar: CvarEntry, step: Layers) {
      cvar.layers = { ...cvar.layers, ...step };
      onChange();
      const refusal = isUpToDate(cvar) ? undefined : publish(cvar);
      if (refusal) say({ text: refusal, level: 'error' });
    },

    /** A step that someone asked for, which always reaches an exposed property. If that refuses, it throws and nothing changes. */
    attempt(cvar: CvarEntry, step: Layers) {
      const before = cvar.layers;
      cvar.layers = { ...before, ...step };
      onChange();
      const refusal = publish(cvar);
      if (!refusal) return;
      cvar.layers = before;
      throw new Error(refusal);
    },
  };
}
export type Writer = ReturnType<typeof createWriter>;
