import { isOpaque } from '../inspect/opaque';
import { reasonOf } from '../inspect/reason-of';
import { ownCopy } from '../platform/strings';
import { cite } from '../syntax/quote';
import { didYouMean } from './nearest';
import { parseBool, parseInteger, parseNumber } from './numbers';
import { colorWidth, parseColor, parseVector, vectorWidth } from './tuples';
import { type Completer, type TypeName, ValueError, type ValueType } from './value-type';

/** The value of a `t.vec2`. */
export type Vec2 = readonly [number, number];
/** The value of a `t.vec3`. */
export type Vec3 = readonly [number, number, number];

interface Absence<T> {
  /** Stands in for an argument that is left out. */
  default?: T;
  /** The argument may be left out, and is then `undefined`. */
  optional?: boolean;
}
interface Range {
  min?: number;
  max?: number;
  /** For editors only: typed values are not rounded to it. */
  step?: number;
}
interface Suggesting {
  complete?: Completer;
}
interface Custom<T> extends Suggesting {
  /** Throw, or return `undefined`, to refuse the text. */
  parse(text: string): T | undefined;
  /** Text that `parse` reads back. By default `String`, or for a plain object the text that was typed. */
  format?(value: T): string;
}

/** Keeps whether an argument can be missing, for the type of `args` in `run`. */
type Made<T, Options> = ValueType<T> &
  (Options extends { default: NonNullable<unknown> }
    ? unknown
    : Options extends { optional: true }
      ? { readonly optional: true }
      : unknown);

type Maker<T, Extra = unknown> = <const Options extends Absence<T> & Extra>(
  options?: Options & Absence<T> & Extra,
) => Made<T, Options>;

/** One of `t`'s functions: it makes the type from these parts and the caller's options. */
function maker<T, Extra>(
  name: TypeName,
  parts: Pick<ValueType<T>, 'parse'> & Partial<ValueType<T>>,
) {
  const make = (options?: object) => ({ name, format: String, ...parts, ...options });
  return make as Maker<T, Extra>;
}

const vector = <T extends readonly number[]>(size: 2 | 3) =>
  maker<T, unknown>(`vec${size}`, {
    parse: (text) => parseVector(text, size) as T,
    format: (value) => value.join(' '),
    width: (words) => vectorWidth(words, size),
  });

/** A copy, since a value may be kept for long, and may have been cut from a large text. */
const parseString = (text: string) => ownCopy(String(text));

const MAX_LISTED_MEMBERS = 8;

function parseMember<T extends string>(text: string, members: readonly T[]): T {
  const key = text.toLowerCase();
  const member =
    members.find((name) => name === text) ?? members.find((name) => name.toLowerCase() === key);
  if (member !== undefined) return member;
  if (!members.length)
    throw new ValueError(`has nothing to choose from now, so not ${cite(text)}.`);
  const more = members.length > MAX_LISTED_MEMBERS ? ', …' : '';
  const listed = members.slice(0, MAX_LISTED_MEMBERS).join(', ') + more;
  throw new ValueError(`takes one of ${listed}; not ${cite(text)}.${didYouMean(text, members)}`);
}

/** The value types, for a cvar's `type` and a command's `args`. */
export const t = {
  /** `1`, `0`, `true`, `false`, `on`, `off`, `yes` or `no`. */
  bool: maker<boolean, unknown>('bool', {
    parse: parseBool,
    format: (value) => String(Number(value)),
    complete: () => ['0', '1'],
  }),
  /** A whole number. */
  int: maker<number, Range>('int', { parse: parseInteger }),
  /** Any finite number. */
  float: maker<number, Range>('float', { parse: parseNumber }),
  /** One word or quoted text; for a cvar, all its words. */
  string: maker<string, Suggesting>('string', { parse: parseString }),
  /** All the remaining words of the statement, joined by spaces. */
  rest: maker<string, Suggesting>('rest', { parse: parseString, width: (words) => words.length }),
  /** Typed as `#rgb`, `#rrggbb[aa]` or `r g b [a]`; a `#rrggbb[aa]` string in code. */
  color: maker<string, unknown>('color', { parse: parseColor, width: colorWidth }),
  /** Two numbers. */
  vec2: vector<Vec2>(2),
  /** Three numbers. */
  vec3: vector<Vec3>(3),

  /** One of a list, in any letter case. Give a function for a list that changes. */
  enum<const T extends string, const Options extends Absence<NoInfer<T>>>(
    members: readonly T[] | (() => Iterable<T>),
    options?: Options,
  ): Made<T, Options> {
    const live = typeof members === 'function';
    const complete = live ? () => [...members()] : () => members;
    const parse = (text: string) => parseMember(text, complete());
    const type = { name: 'enum', format: String, parse, complete, live, ...options };
    return type as ValueType<T> as Made<T, Options>;
  },

  /** A type of your own. */
  custom<T, const Optional extends boolean = false>(
    options: Custom<T> & { default?: NoInfer<T>; optional?: Optional },
  ): Made<T, { optional: Optional }> {
    const typedTexts = new WeakMap<object, string>();
    function format(value: object) {
      const text = String(value);
      return (isOpaque(value, text) && typedTexts.get(value)) || text;
    }
    function parse(text: string) {
      let cause = '';
      try {
        const value = options.parse(text);
        if (value && typeof value === 'object') typedTexts.set(value, ownCopy(text));
        if (value !== undefined) return value;
      } catch (error) {
        cause = `: ${reasonOf(error)}`;
      }
      throw new ValueError(`does not take ${cite(text)}${cause || '.'}`);
    }
    const type = { name: 'custom', format, ...options, parse };
    return type as ValueType<T> as Made<T, { optional: Optional }>;
  },
};

/** Whether a type is an enum whose members change, so that its default need not be one yet. */
export const isLive = (type: ValueType<unknown>) => 'live' in type && type.live === true;
