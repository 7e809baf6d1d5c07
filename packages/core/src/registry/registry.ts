import { FCVAR } from '../access/flags';
import { createListeners, type Report } from '../platform/listeners';
import { checkName } from '../syntax/quote';
import type { Adoption, Legacy } from './adoption';
import type { Changes } from './changes';
import { CvarHandle, ExposedHandle } from './cvar-handle';
import { CommandEntry, CvarEntry, type CvarSpec } from './entries';
import type { Layer, Names } from './names';
import type { Cvar, Disposable } from './specs';

interface Needs {
  names: Names;
  changes: Changes;
  adoption: Adoption;
  report: Report;
  secrets: ReadonlySet<string>;
  onSecret(key: string): void;
  /** The last registration of a command is about to go. */
  onLeave(key: string): void;
}

const legacyOf = (cvar: CvarEntry): Legacy => ({ ...cvar });
const typeOf = (entry: CvarEntry | CommandEntry) =>
  entry.kind === 'cvar' ? `${entry.spec.type.name} cvar` : 'command';

/** Adds and removes registrations, for the host and for the built-ins alike. */
export function createRegistry({
  names,
  changes,
  adoption,
  report,
  secrets,
  onSecret,
  onLeave,
}: Needs) {
  /** Cvars with no registration left. Their values, and their old handles, wait for the next. */
  const retired = new Map<string, CvarEntry>();

  /** The entry that a registration joins: the live one of its name, else `fresh`. */
  function join<Entry extends CvarEntry | CommandEntry>(layer: Layer, fresh: Entry): Entry {
    const { key, name } = fresh;
    const live = (key === 'sv_cheats' ? names.builtIn : layer).get(key);
    if (live && typeOf(live) !== typeOf(fresh)) {
      throw new Error(
        `${name} is already a ${typeOf(live)}, so it cannot be a ${typeOf(fresh)}. Rename one, or give both the same type.`,
      );
    }
    if (fresh.flags & FCVAR.PROTECTED) onSecret(key);
    if (!live) layer.set(key, fresh);
    return (live as Entry | undefined) ?? fresh;
  }

  /** Lets the newest registration speak for the entry, or removes an entry that has none. */
  function refresh(layer: Layer, entry: CvarEntry | CommandEntry) {
    const newest = entry.specs.at(-1);
    if (newest) entry.follow(newest as never);
    else layer.delete(entry.key);
    names.changed();
  }

  function leave(entry: { specs: unknown[] }, spec: unknown): boolean {
    const index = entry.specs.indexOf(spec);
    return index >= 0 && !!entry.specs.splice(index, 1);
  }

  function addCommand(layer: Layer, spec: CommandEntry['spec']): Disposable {
    checkName(spec.name);
    if (typeof spec.run !== 'function')
      throw new Error(`Give the command ${spec.name} a run function.`);
    const entry = join(layer, new CommandEntry(spec));
    entry.specs.push(spec);
    refresh(layer, entry);
    return {
      dispose() {
        if (entry.specs.length === 1 && entry.spec === spec) onLeave(entry.key);
        if (leave(entry, spec)) refresh(layer, entry);
      },
    };
  }

  function addCvar<T>(layer: Layer, spec: CvarSpec): Cvar<T> {
    const key = spec.name.toLowerCase();
    // A secret stays one, whatever a later registration says.
    if (secrets.has(key)) spec.flags = (spec.flags ?? 0) | FCVAR.PROTECTED;
    const old = retired.get(key);
    const revived = old?.spec.type.name === spec.type.name && !layer.has(key);
    const joined = join(layer, new CvarEntry(spec));
    const cvar = revived ? old : joined;
    if (revived) layer.set(key, cvar);
    const legacies = [names.user.get(key), cvar, revived ? undefined : old].flatMap((holder) =>
      holder ? [legacyOf(holder)] : [],
    );
    names.user.delete(key);
    retired.delete(key);

    // The same property again holds the value that we wrote, which is not its default.
    const [object, property] = cvar.spec.target ?? [];
    const newObject =
      cvar.spec === spec || object !== spec.target?.[0] || property !== spec.target?.[1];
    if (cvar.written && spec.target && !newObject) spec.default = cvar.spec.default;
    spec.listeners = createListeners<[unknown, unknown]>(
      (error) => report(`A listener of ${spec.name}`, error),
      // A listener may set the cvar again, and the rest have then heard the newer value.
      (value) => cvar.value === value,
    );
    if (spec.onChange) spec.listeners.add(spec.onChange);

    // sv_cheats stays the console's: another registration only listens, from under the first.
    if (key === 'sv_cheats') cvar.specs.unshift(spec);
    else cvar.specs.push(spec);
    refresh(layer, cvar);
    const before = cvar.value;
    adoption.settle(cvar, legacies, newObject);
    // No change for anyone else, but this registration has only seen its default.
    if (!spec.target && cvar.value === before && !cvar.same(before, spec.default))
      spec.listeners.call(before, spec.default);

    function dispose() {
      const legacy = legacyOf(cvar);
      if (!leave(cvar, spec)) return;
      refresh(layer, cvar);
      if (!cvar.specs.length) retired.set(key, cvar);
      else if (cvar.spec !== legacy.spec) adoption.settle(cvar, [legacy]);
    }
    return new (spec.target ? ExposedHandle : CvarHandle)<T>(cvar, spec, changes, dispose);
  }

  /** Those that are registered, and those that wait to be again. */
  const everyCvar = () => [...names.cvars(), ...retired.values()];
  return { addCommand, addCvar, everyCvar };
}
export type Registry = ReturnType<typeof createRegistry>;
