import type { Actor } from '../access/actor';
import { FCVAR } from '../access/flags';
import { whyLocked, whyUnseen } from '../access/gate';
import type { Secrets } from '../access/secrets';
import type { CommandEntry } from '../commands/command';
import type { CvarEntry } from '../cvars/entry';
import { inForce, local } from '../cvars/layers';
import type { Entry, Names } from '../names/names';
import type { Table } from '../persist/table';
import { placeOf } from '../registration/placing';
import { argumentUsage, valueUsage } from '../values/arguments';
import { membersOf, type ValueType } from '../values/value-type';
import type { ArgumentDescription, Description } from './description';

interface Needs {
  names: Names;
  aliases: Table;
  secrets: Secrets;
  release: boolean;
}

export function usageOf(entry: Entry): string {
  if (entry.kind === 'alias') return '';
  if (entry.kind === 'cvar') return entry.spec.usage ?? valueUsage(entry.spec.type);
  const showsDefaults = !(entry.flags & FCVAR.PROTECTED);
  return entry.spec.usage ?? argumentUsage(entry.spec.args ?? {}, showsDefaults);
}

function optionsOf(type: ValueType<unknown>): string[] | undefined {
  try {
    return membersOf(type);
  } catch {
    // A live list that throws is reported when a value is set, not at every glance.
    return undefined;
  }
}

/** One literal with no spread, since every control on screen asks for it many times a second. */
function describeCvar(cvar: CvarEntry, locked: string | undefined): Description {
  const { spec, pending, layers } = cvar;
  const { type } = spec;
  const { text: value, failure } = cvar.readShown();
  const defaultValue = cvar.show(cvar.usersDefault);
  // Comparing a secret with its default would tell what it is, and a getter that throws gives nothing to compare.
  const isComparable = !(cvar.flags & FCVAR.PROTECTED) && failure === undefined;
  const changed = isComparable ? value !== defaultValue : !!inForce(local(layers));
  const { label, group, pinned, order } = placeOf(spec);
  return {
    name: cvar.name,
    kind: 'cvar',
    flags: cvar.flags,
    help: spec.help ?? '',
    usage: usageOf(cvar),
    locked,
    yields: spec.yields,
    label,
    group,
    pinned,
    order,
    type: type.name,
    value,
    defaultValue,
    pending: pending && cvar.show(pending.value),
    changed,
    setBy: cvar.choice.by,
    min: type.min,
    max: type.max,
    step: type.step,
    options: optionsOf(type),
    scale: spec.scale === 'log' ? 'log' : undefined,
    unreadable: failure,
  };
}

function describeArguments({ spec, flags }: CommandEntry): Partial<Description> {
  if (!spec.args) return {};
  const args = Object.entries(spec.args).map(([name, type]): ArgumentDescription => {
    const hasDefault = type.default !== undefined;
    const isOpen = !(flags & FCVAR.PROTECTED);
    return {
      name,
      type: type.name,
      optional: !!type.optional || hasDefault,
      defaultValue: hasDefault && isOpen ? type.format(type.default) : undefined,
      min: type.min,
      max: type.max,
      step: type.step,
      options: isOpen ? optionsOf(type) : undefined,
    };
  });
  return { args, ...(spec.rawLine && { rawLine: true }) };
}

/** What an actor may know of the names. */
export function createCatalog({ names, aliases, secrets, release }: Needs) {
  function helpOf(entry: Entry): string {
    if (entry.kind === 'alias') return secrets.mask(aliases.live.get(entry.key)!.body);
    return entry.spec.help ?? '';
  }

  function describe(entry: Entry, actor: Actor): Description {
    const locked = whyLocked(entry, actor, names.cheatsAreOn());
    if (entry.kind === 'cvar') return describeCvar(entry, locked);
    const { name, kind, flags } = entry;
    const common: Description = {
      name,
      kind,
      flags,
      help: helpOf(entry),
      usage: usageOf(entry),
      locked,
    };
    return entry.kind === 'alias'
      ? common
      : {
          ...common,
          yields: entry.spec.yields,
          ...placeOf(entry.spec),
          ...describeArguments(entry),
          ...(entry.spec.action && { action: true }),
        };
  }

  /** The entry of a name, if the actor may see it. */
  function seen(name: string, actor: Actor): Entry | undefined {
    const entry = names.find(name, actor);
    return entry && !whyUnseen(entry, actor) ? entry : undefined;
  }

  return {
    helpOf,
    describe,
    seen,
    find(name: string, actor: Actor): Description | undefined {
      const entry = seen(name, actor);
      return entry && describe(entry, actor);
    },
    list: (actor: Actor) => names.listed(actor).map((entry) => describe(entry, actor)),

    /** The value of a cvar as the actor may see it. */
    showValue(name: string, actor: Actor): string | undefined {
      const entry = seen(name, actor);
      return entry?.kind === 'cvar' ? entry.showLive() : undefined;
    },

    /** The cvars that carry `flag` and may cross a wire, HIDDEN ones included. */
    valuesWith(flag: number): Record<string, string> {
      const withheld = FCVAR.PROTECTED | (release ? FCVAR.DEVELOPMENTONLY : 0);
      const cvars = names.cvars().filter(({ flags }) => flags & flag && !(flags & withheld));
      return Object.fromEntries(cvars.map((cvar) => [cvar.key, cvar.showLive()]));
    },
  };
}
export type Catalog = ReturnType<typeof createCatalog>;
