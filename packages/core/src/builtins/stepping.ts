import { FCVAR } from '../access/flags';
import type { CommandOutput } from '../commands/command';
import type { CvarEntry } from '../cvars/entry';
import { actorOf } from '../shell/call';
import { Refusal } from '../shell/errors';
import type { Guard } from '../shell/guard';
import { clamp } from '../values/numbers';
import { t } from '../values/types';
import { membersOf } from '../values/value-type';
import { completed, type Define } from './define';

interface Range {
  min: number;
  max: number;
}

const UNBOUNDED: Range = { min: -Infinity, max: Infinity };

/** Rounds off what binary fractions add, so that ten steps of 0.1 reach 1. */
const tidy = (value: number) => (Number.isInteger(value) ? value : Number(value.toPrecision(13)));

const add = (value: number, delta: number) => tidy(Number((value + delta).toFixed(13)));

function wrap(value: number, { min, max }: Range): number {
  if (value > max) return min;
  return value < min ? max : value;
}

function numberIn(cvar: CvarEntry): number {
  const value = cvar.readIntended();
  // A cvar that `set` made holds text.
  const number = typeof value === 'object' ? NaN : Number(value);
  if (Number.isNaN(number)) throw new Refusal(`${cvar.name} does not hold a number.`);
  return number;
}

function holds(cvar: CvarEntry, text: string): boolean {
  try {
    return cvar.same(cvar.spec.type.parse(text), cvar.readIntended());
  } catch {
    // It is refused, with the cause, when its turn comes.
    return false;
  }
}

function nextValue(cvar: CvarEntry, values: readonly string[]): string {
  const cycle = values.length ? values : membersOf(cvar.spec.type);
  if (!cycle?.length) return numberIn(cvar) ? '0' : '1';
  const current = cycle.findIndex((text) => holds(cvar, text));
  return cycle[(current + 1) % cycle.length]!;
}

/** The built-ins that move a cvar on from the value that it has. */
export function defineStepping(
  define: Define,
  defineYielding: Define,
  { guard }: { guard: Guard },
) {
  const cvar = completed(t.string(), { refers: 'cvar' });
  const range = { cvar, min: t.float(), max: t.float() };

  function step(
    args: Range & { cvar: string },
    out: CommandOutput,
    next: (value: number) => number,
  ) {
    const entry = guard.seeCvar(args.cvar, out);
    // The steps that it takes to reach a bound would tell the value.
    if (entry.flags & FCVAR.PROTECTED && actorOf(out).author)
      throw new Refusal(`${entry.name} is a secret, so give it its whole value.`);
    if (args.min > args.max)
      throw new Refusal(`The min, ${args.min}, is above the max, ${args.max}.`);
    const value = next(numberIn(entry));
    guard.set(entry, String(entry.spec.type.name === 'int' ? Math.round(value) : value), out);
  }

  define('toggle', {
    help: 'Flip a cvar, or step through values',
    args: { cvar, values: completed(t.rest({ optional: true }), { refers: 'value' }) },
    run(args, out) {
      const entry = guard.seeCvar(args.cvar, out);
      const values = out.argv.slice(1);
      const isStuck =
        values.length === 1 && !entry.isSecret(values[0]!) && holds(entry, values[0]!);
      guard.set(entry, nextValue(entry, values), out);
      if (isStuck) out.warn(`${entry.name} has that value already. To go back to 0, list 0 too.`);
    },
  });
  define('incrementvar', {
    help: 'Add to a cvar, wrapping at the ends',
    args: { ...range, delta: t.float() },
    run: (args, out) => step(args, out, (value) => wrap(add(value, args.delta), args)),
  });
  define('multvar', {
    help: 'Multiply a cvar, within limits',
    args: { ...range, factor: t.float() },
    run: (args, out) => step(args, out, (value) => clamp(tidy(value * args.factor), args)),
  });

  const amount = { cvar, amount: t.float({ default: 1 }) };
  defineYielding('inc', {
    help: 'Add to a cvar',
    args: amount,
    run: (args, out) => step({ ...args, ...UNBOUNDED }, out, (value) => add(value, args.amount)),
  });
  defineYielding('dec', {
    help: 'Take from a cvar',
    args: amount,
    run: (args, out) => step({ ...args, ...UNBOUNDED }, out, (value) => add(value, -args.amount)),
  });
}
