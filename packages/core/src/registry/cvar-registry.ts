import { FCVAR } from '../access/flags';
import type { Secrets } from '../access/secrets';
import type { Adopt, Predecessor } from '../cvars/adoption';
import type { Changes } from '../cvars/changes';
import type { Cvar } from '../cvars/cvar';
import { CvarEntry, idOf } from '../cvars/entry';
import { CvarHandle, ExposedHandle, type HandleFunctions } from '../cvars/handle';
import { continueProperty, type CvarSpec } from '../cvars/spec';
import { createSubscribers, type Subscriber } from '../cvars/subscribers';
import type { Names, Rank } from '../names/names';
import type { Report } from '../platform/listeners';
import { kindOfType } from '../values/host-type';
import { createHolders } from './holders';
import { entryToJoin } from './same-kind';

interface Needs {
  names: Names;
  changes: Changes;
  adopt: Adopt;
  secrets: Secrets;
  report: Report;
}

const asPredecessor = ({ spec, layers }: CvarEntry): Predecessor => ({ spec, layers });

/** Adds and removes registrations of cvars, for the host and for the built-ins alike. */
export function createCvarRegistry({ names, changes, adopt, secrets, report }: Needs) {
  /** Cvars with no registration left. Their layers, and their old handles, wait for the next. */
  const retired = new Map<string, CvarEntry>();
  const holders = createHolders(secrets);

  function subscribe(cvar: CvarEntry, spec: CvarSpec, subscriber: Subscriber) {
    spec.subscribers ??= createSubscribers(cvar, report);
    return spec.subscribers.add(subscriber);
  }

  /** Lets a registration speak for the name, and take over what its earlier holders left. */
  function takeOver(rank: Rank, cvar: CvarEntry, spec: CvarSpec) {
    const { id, key } = cvar;
    const earlier = new Set([names.made.get(id), cvar, retired.get(id)]);
    const predecessors = [...earlier].filter((holder) => !!holder).map(asPredecessor);
    names.made.delete(id);
    retired.delete(id);
    continueProperty(spec, cvar.spec);
    cvar.add(spec);
    rank.set(key, cvar);
    names.changed();
    adopt(cvar, predecessors);
  }

  function remove(rank: Rank, cvar: CvarEntry, spec: CvarSpec) {
    const before = asPredecessor(cvar);
    if (!cvar.remove(spec)) return;
    if (!cvar.isRegistered) {
      rank.delete(cvar.key);
      retired.set(cvar.id, cvar);
    }
    names.changed();
    if (cvar.spec !== before.spec) adopt(cvar, [before]);
  }

  function handleOf<T>(rank: Rank, cvar: CvarEntry, spec: CvarSpec): Cvar<T> {
    const functions: HandleFunctions<T> = {
      name: spec.name,
      set: (value) => changes.setFromCode(cvar, value),
      reset: () => changes.resetFromCode(cvar),
      subscribe: (subscriber) => subscribe(cvar, spec, subscriber as Subscriber),
      dispose: () => remove(rank, cvar, spec),
    };
    const { property } = spec;
    return property
      ? new ExposedHandle(cvar, functions, property)
      : new CvarHandle(cvar, functions);
  }

  function add<T>(rank: Rank, spec: CvarSpec): Cvar<T> {
    const { name, type } = spec;
    const key = name.toLowerCase();
    const live = entryToJoin(names, rank, name, `${kindOfType(type)} cvar`) as
      CvarEntry | undefined;
    const waiting = retired.get(idOf(spec));
    const revived =
      waiting && kindOfType(waiting.spec.type) === kindOfType(type) ? waiting : undefined;
    const cvar = live ?? revived ?? new CvarEntry(spec, secrets);

    // A secret stays one, whatever a later registration says.
    if (secrets.has(key)) spec.flags = (spec.flags ?? 0) | FCVAR.PROTECTED;
    if ((spec.flags ?? 0) & FCVAR.PROTECTED)
      for (const spelling of names.keysOf(rank, key))
        if (!secrets.has(spelling)) secrets.add(spelling);
    if (spec.onChange) subscribe(cvar, spec, spec.onChange);
    if (spec.onCommit) {
      spec.committers = createSubscribers(cvar, report);
      spec.committers.add((value) => spec.onCommit!(value));
    }

    const before = cvar.value;
    if (live && key === 'sv_cheats') cvar.addUnder(spec);
    else takeOver(rank, cvar, spec);
    // No change for anyone else, but this registration has only seen its default.
    if (!spec.property && cvar.value === before && !cvar.same(before, spec.default)) {
      spec.subscribers?.call(before, spec.default);
      spec.committers?.call(before, spec.default);
    }
    const handle = handleOf<T>(rank, cvar, spec);
    holders.add(key, handle, spec.property?.target);
    return handle;
  }

  /** Those that are registered, and those that wait to be again. */
  const all = () => [...names.cvars(), ...retired.values()];
  return { add, all, isProtected: holders.isProtected };
}
export type CvarRegistry = ReturnType<typeof createCvarRegistry>;
