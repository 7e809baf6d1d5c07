import type { Actor, Origin } from '../access/actor';
import { FCVAR } from '../access/flags';
import { whyUnseen } from '../access/gate';
import { argumentUsage, valueUsage } from '../values/arguments';
import { membersOf, type TypeName } from '../values/value-type';
import type { CvarEntry, Entry } from './entries';
import type { Names } from './names';

/** A name as plain data, which can cross a wire. Values are text, as they would be typed. */
export interface Description {
  name: string;
  kind: 'cvar' | 'command' | 'alias';
  flags: number;
  /** For an alias, its body. */
  help: string;
  usage: string;
  /** Why it cannot be changed or run now. */
  locked?: string;
  /** This and what follows are for cvars only. */
  type?: TypeName;
  /** Masked if the cvar is PROTECTED, as are the default and the pending value. */
  value?: string;
  defaultValue?: string;
  pending?: string;
  /** The value is not the default. */
  changed?: boolean;
  setBy?: Origin;
  min?: number;
  max?: number;
  step?: number;
  /** The members that an enum has now. */
  options?: string[];
}

export function usageOf(entry: Entry): string {
  if (entry.kind === 'alias') return '';
  return (
    entry.spec.usage ??
    (entry.kind === 'cvar' ? valueUsage(entry.spec.type) : argumentUsage(entry.spec.args ?? {}))
  );
}

function describeValue(cvar: CvarEntry): Partial<Description> {
  const { type } = cvar.spec;
  const value = cvar.show();
  const defaultValue = cvar.showDefault();
  let options;
  try {
    options = membersOf(type);
  } catch {
    // A live list that throws is reported when a value is set, not at every glance.
  }
  return {
    type: type.name,
    value,
    defaultValue,
    pending: cvar.pending && cvar.show(cvar.pending),
    changed: cvar.flags & FCVAR.PROTECTED ? !!cvar.chosen : value !== defaultValue,
    setBy: cvar.setBy,
    min: type.min,
    max: type.max,
    step: type.step,
    options,
  };
}

/** What an actor may know of the names. */
export function createCatalog(
  names: Names,
  aliasBody: (key: string) => string,
  whyLocked: (entry: Entry, actor: Actor) => string | undefined,
) {
  const helpOf = (entry: Entry) =>
    entry.kind === 'alias' ? aliasBody(entry.key) : (entry.spec.help ?? '');
  const describe = (entry: Entry, actor: Actor): Description => ({
    name: entry.name,
    kind: entry.kind,
    flags: entry.flags,
    help: helpOf(entry),
    usage: usageOf(entry),
    locked: whyLocked(entry, actor),
    ...(entry.kind === 'cvar' && describeValue(entry)),
  });
  return {
    helpOf,
    describe,
    find(name: string, actor: Actor): Description | undefined {
      const entry = names.find(name, actor);
      return entry && !whyUnseen(entry, actor) ? describe(entry, actor) : undefined;
    },
    list: (actor: Actor) => names.listed(actor).map((entry) => describe(entry, actor)),
    /** The cvars that carry `flag` and may cross a wire, HIDDEN ones included. */
    shared(flag: number, release: boolean): Record<string, string> {
      const withheld = FCVAR.PROTECTED | (release ? FCVAR.DEVELOPMENTONLY : 0);
      const cvars = names.cvars().filter(({ flags }) => flags & flag && !(flags & withheld));
      return Object.fromEntries(cvars.map((cvar) => [cvar.key, cvar.show()]));
    },
  };
}
export type Catalog = ReturnType<typeof createCatalog>;
