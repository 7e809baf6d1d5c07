import { describeRange, clamp } from './numbers';
import { isLive } from './types';
import { membersOf, ValueError, type ValueType } from './value-type';

/** A command's arguments, in order, by name. */
export type ArgumentTypes = Record<string, ValueType<unknown>>;

/** What `run` receives for the given `args`. */
export type ArgumentValues<Types> = {
  -readonly [Name in keyof Types]: Types[Name] extends ValueType<infer T>
    ? Types[Name] extends { optional: true }
      ? T | undefined
      : T
    : never;
};

const isRequired = (type: ValueType<unknown>) => !type.optional && type.default === undefined;

/** Deals the words out to the arguments. The list ends with any words that are left over. */
export function dealWords(types: ValueType<unknown>[], words: readonly string[]): string[][] {
  let rest = [...words];
  const hands = types.map((type, index) => {
    if (!rest.length) return [];
    const spare = rest.length - types.slice(index + 1).filter(isRequired).length;
    const hand = rest.slice(0, type.width?.(rest, spare) ?? 1);
    rest = rest.slice(hand.length);
    return hand;
  });
  return [...hands, rest];
}

function parseArgument(type: ValueType<unknown>, words: readonly string[]): unknown {
  if (!words.length && isRequired(type)) throw new ValueError('is missing.');
  const value = words.length ? type.parse(words.join(' ')) : type.default;
  if (typeof value === 'number' && clamp(value, type) !== value) {
    throw new ValueError(`must be ${describeRange(type)}, not ${value}.`);
  }
  return value;
}

/** Throws a `ValueError` that names the argument at fault. */
export function parseArguments(types: ArgumentTypes, words: readonly string[]) {
  const hands = dealWords(Object.values(types), words);
  const values = Object.entries(types).map(([name, type], index) => {
    try {
      return [name, parseArgument(type, hands[index]!)] as const;
    } catch (error) {
      throw error instanceof ValueError ? new ValueError(`${name} ${error.message}`) : error;
    }
  });
  const leftOver = hands.at(-1)!;
  if (leftOver.length) throw new ValueError('too many arguments.');
  return Object.fromEntries(values);
}

/** Such as `<item> [count=1]`. */
export function argumentUsage(types: ArgumentTypes, showsDefaults = true): string {
  return Object.entries(types)
    .map(([name, type]) => {
      const label = type.name === 'rest' ? `${name}…` : name;
      if (isRequired(type)) return `<${label}>`;
      if (type.default === undefined || !showsDefaults) return `[${label}]`;
      return `[${label}=${type.format(type.default)}]`;
    })
    .join(' ');
}

const SHAPES: Partial<Record<string, string>> = { bool: '0|1', vec2: 'x y', vec3: 'x y z' };

/** What a cvar takes, such as `<0..2000>` or `<coop|versus>`. */
export function valueUsage(type: ValueType<unknown>): string {
  if (describeRange(type)) return `<${type.min ?? ''}..${type.max ?? ''}>`;
  if (isLive(type)) return '<name>';
  return `<${membersOf(type)?.join('|') ?? SHAPES[type.name] ?? type.name}>`;
}
