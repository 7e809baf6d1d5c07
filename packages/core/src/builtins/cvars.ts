import { isOutsider, limitedBy } from '../access/actor';
import { FCVAR } from '../access/flags';
import { mayBeSaved, type Table } from '../persist/table';
import type { CvarEntry } from '../registry/entries';
import type { Names } from '../registry/names';
import type { CommandOutput } from '../registry/specs';
import type { UserCvars } from '../registry/user-cvars';
import { Call } from '../shell/call';
import { type Guard, Refusal } from '../shell/guard';
import { checkName } from '../syntax/quote';
import { clamp } from '../values/numbers';
import { t } from '../values/types';
import { membersOf } from '../values/value-type';
import { type Define, OPTIONAL, referring } from './define';

interface Needs {
  names: Names;
  guard: Guard;
  aliases: Table;
  userCvars: UserCvars;
}

/** Rounds off what binary fractions add, so that ten steps of 0.1 reach 1. */
const tidy = (value: number) => (Number.isInteger(value) ? value : Number(value.toPrecision(13)));

export function defineCvars(define: Define, { names, guard, aliases, userCvars }: Needs) {
  const cvar = referring('cvar', t.string());
  const range = { cvar, min: t.float(), max: t.float() };

  function set(name: string, value: string, out: CommandOutput, keep: boolean) {
    const { actor } = Call.inside(out);
    const key = name.toLowerCase();
    if (!names.registered(key) && !aliases.live.has(key) && !isOutsider(actor)) {
      checkName(name);
      userCvars.create(name);
    }
    guard.set(guard.seeCvar(name, out), value, out, keep);
  }

  function numberIn(entry: CvarEntry): number {
    const value = entry.intended();
    // A cvar that `set` made holds text.
    const number = typeof value === 'object' ? NaN : Number(value);
    if (Number.isNaN(number)) throw new Refusal(`${entry.name} does not hold a number.`);
    return number;
  }

  function change(
    args: { cvar: string; min: number; max: number },
    out: CommandOutput,
    next: (value: number) => number,
  ) {
    const entry = guard.seeCvar(args.cvar, out);
    if (args.min > args.max)
      throw new Refusal(`The min, ${args.min}, is above the max, ${args.max}.`);
    const value = next(numberIn(entry));
    guard.set(entry, String(entry.spec.type.name === 'int' ? Math.round(value) : value), out);
  }

  function nextValue(entry: CvarEntry, values: readonly string[]): string {
    const { type } = entry.spec;
    const cycle = values.length ? values : membersOf(type);
    if (!cycle?.length) return numberIn(entry) ? '0' : '1';
    const current = cycle.findIndex((text) => {
      try {
        return entry.same(type.parse(text), entry.intended());
      } catch {
        // It is refused, with the cause, when its turn comes.
        return false;
      }
    });
    return cycle[(current + 1) % cycle.length]!;
  }

  const assignment = { name: cvar, value: referring('value', t.rest()) };
  define('set', 'Set a cvar, making it if it is unknown', assignment, ({ name, value }, out) =>
    set(name, value, out, false),
  );
  define('seta', 'Set a cvar and save it', assignment, ({ name, value }, out) =>
    set(name, value, out, mayBeSaved(Call.inside(out).actor)),
  );
  define('reset', 'Give a cvar its default', { cvar }, (args, out) =>
    guard.set(guard.seeCvar(args.cvar, out), undefined, out),
  );
  define(
    'toggle',
    'Flip a cvar, or step through values',
    { cvar, values: referring('value', t.rest(OPTIONAL)) },
    (args, out) => {
      const entry = guard.seeCvar(args.cvar, out);
      guard.set(entry, nextValue(entry, out.argv.slice(1)), out);
    },
  );
  define(
    'incrementvar',
    'Add to a cvar, wrapping at the ends',
    { ...range, delta: t.float() },
    (args, out) =>
      change(args, out, (value) => {
        const sum = tidy(Number((value + args.delta).toFixed(13)));
        return sum > args.max ? args.min : sum < args.min ? args.max : sum;
      }),
  );
  define(
    'multvar',
    'Multiply a cvar, within limits',
    { ...range, factor: t.float() },
    (args, out) => change(args, out, (value) => clamp(tidy(value * args.factor), args)),
  );
  define('vstr', 'Run the text of a cvar', { cvar }, (args, out) => {
    const entry = guard.seeCvar(args.cvar, out);
    if (entry.flags & FCVAR.PROTECTED)
      throw new Refusal(`${entry.name} is a secret, so it cannot be run.`);
    const { run, actor, origin, depth } = Call.inside(out);
    // A server's text is as little trusted as a remote player's.
    const author = entry.forced
      ? { access: 'player' as const, peer: { name: 'server' } }
      : entry.chosen?.actor;
    run.include(entry.spec.type.format(entry.read()), {
      actor: limitedBy(actor, author),
      origin,
      depth: depth + 1,
    });
  });
}
