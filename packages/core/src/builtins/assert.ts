import { FCVAR } from '../access/flags';
import { MASK } from '../access/secrets';
import type { CommandOutput } from '../commands/command';
import type { CvarEntry } from '../cvars/entry';
import { messageOf } from '../inspect/message-of';
import type { Names } from '../names/names';
import { actorOf, Call } from '../shell/call';
import { Refusal } from '../shell/errors';
import type { Guard } from '../shell/guard';
import { cite, quote } from '../syntax/quote';
import {
  compareTyped,
  compareUntyped,
  exactText,
  isOperator,
  type Operator,
  OPERATORS,
} from '../values/comparison';
import { didYouMean } from '../values/nearest';
import { t } from '../values/types';
import { ValueError } from '../values/value-type';
import type { Watches } from '../watches/watches';
import { completed, type Define } from './define';

const MAX_SHOWN = 200;

interface Needs {
  watches: Watches;
  names: Names;
  guard: Guard;
  redact(text: string): string;
}

interface Subject {
  text: string;
  holds(op: Operator, wanted: string): boolean;
}

const shown = (text: string) =>
  quote(text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text);

const secretRefusal = (name: string) =>
  new Refusal(`${name} holds a secret, so it cannot be compared.`);

function cvarSubject(cvar: CvarEntry): Subject {
  if (cvar.flags & FCVAR.PROTECTED) throw secretRefusal(cvar.name);
  const value = cvar.read();
  const text = cvar.format(value);
  if (cvar.isSecret(text)) throw secretRefusal(cvar.name);
  return { text, holds: (op, wanted) => compareTyped(cvar.spec.type, value, op, wanted) };
}

/** The comparison behind `assert`, and the values that it would accept. */
export function createComparisons({ watches, names, guard, redact }: Needs) {
  function watchSubject(name: string, value: unknown): Subject {
    const text = exactText(value);
    // The digits of a long fraction may hold a short secret by chance.
    const isSecret = typeof value === 'number' ? redact(text) === MASK : redact(text) !== text;
    if (isSecret) throw secretRefusal(name);
    return { text, holds: (op, wanted) => compareUntyped(value, op, wanted) };
  }

  /** A watch comes before a cvar of its name, as on the overlay. */
  function subjectOf(name: string, out: CommandOutput): Subject {
    const watch = watches.find(name, actorOf(out));
    if (watch) return watchSubject(watch.name, watch.read());
    if (names.find(name, actorOf(out))) return cvarSubject(guard.seeCvar(name, out));
    throw new Refusal(`There is no cvar or watch ${cite(name)}.${guess(name, out)}`);
  }

  function guess(name: string, out: CommandOutput): string {
    if (!Call.runOf(out).job.budget.chargeGuess()) return '';
    const actor = actorOf(out);
    const readable = watches.described().filter((watch) => watches.find(watch.name, actor));
    const cvars = names.listed(actor).filter(({ kind }) => kind === 'cvar');
    return didYouMean(
      name,
      [...readable, ...cvars].map((subject) => subject.name),
    );
  }

  function compare(name: string, op: string, wanted: string, out: CommandOutput) {
    if (!isOperator(op))
      throw new Refusal(`${cite(op)} is no comparison. Use one of ${OPERATORS.join(' ')}.`);
    try {
      const { text, holds } = subjectOf(name, out);
      if (holds(op, wanted)) return undefined;
      return `expected ${quote(name)} ${op} ${shown(wanted)}, found ${shown(text)}`;
    } catch (error) {
      if (error instanceof Refusal) throw error;
      if (error instanceof ValueError) throw new Refusal(`${name} ${error.message}`);
      throw new Refusal(`${name} cannot be read: ${redact(messageOf(error))}`);
    }
  }

  function watchValues() {
    return watches.described().flatMap(({ name, read }) => {
      try {
        return { name, value: watchSubject(name, read()).text };
      } catch {
        return [];
      }
    });
  }

  return { compare, watchValues };
}
type Comparisons = ReturnType<typeof createComparisons>;

export function defineAssert(
  define: Define,
  { comparisons, watches }: { comparisons: Comparisons; watches: Watches },
) {
  /** A watch's name may have spaces, so it runs up to the operator. */
  const width = (words: readonly string[]) => Math.max(1, words.findIndex(isOperator));
  const nameType = { ...t.string({ complete: watches.hostKeys }), width };

  define('assert', {
    help: 'Fail unless a cvar or a watch compares with a value as stated',
    args: { name: completed(nameType, { refers: 'cvar' }), op: t.enum(OPERATORS), value: t.rest() },
    run({ name, op, value }, out) {
      const difference = comparisons.compare(name, op, value, out);
      if (difference) throw new Refusal(`Assertion failed: ${difference}.`);
    },
  });
}
