import { messageOf } from '../inspect/message-of';
import type { Registration } from '../registration/registration';
import { checkName } from '../syntax/quote';
import { clamp, describeRange } from '../values/numbers';
import { isLive, t } from '../values/types';
import { type TypeName, ValueError, type ValueType } from '../values/value-type';
import type { CvarOptions } from './cvar';
import type { ExposedProperty } from './property';
import type { Subscribers } from './subscribers';

/** One registration of a cvar. */
export interface CvarSpec extends CvarOptions<unknown>, Registration {
  type: ValueType<unknown>;
  default: unknown;
  property?: ExposedProperty;
  /** A user made it with `set` or `seta`. */
  madeBySet?: boolean;
  subscribers?: Subscribers;
}

/** The options of `cvar` and `expose`, whatever their type. */
export type AnyCvarOptions = Partial<Omit<CvarSpec, 'name' | 'default'>> & {
  options?: readonly string[];
};

const HELD_AS: Partial<Record<TypeName, string>> = {
  bool: 'boolean',
  int: 'number',
  float: 'number',
  vec2: 'vec2',
  vec3: 'vec3',
};

/** A value from code, as its type would read it. Throws if it is not of the type. */
export function normalize(type: ValueType<unknown>, value: unknown): unknown {
  if (type.name === 'custom') return value;
  const held = HELD_AS[type.name] ?? 'string';
  const isOfType = held.startsWith('vec') ? Array.isArray(value) : typeof value === held;
  if (!isOfType) throw new ValueError(`takes a ${held}, not a value of type ${typeof value}.`);
  return type.parse(type.format(value));
}

function inferType(initial: unknown, options?: readonly string[]): ValueType<unknown> | undefined {
  if (options) return t.enum(options);
  if (typeof initial === 'boolean') return t.bool();
  if (typeof initial === 'number') return t.float();
  return typeof initial === 'string' ? t.string() : undefined;
}

function typeOf(name: string, initial: unknown, options: AnyCvarOptions): ValueType<unknown> {
  const given = options.type ?? inferType(initial, options.options);
  if (!given) {
    throw new Error(
      `The default of ${name} is not a boolean, number or string. Give it a type, such as t.vec2().`,
    );
  }
  const { min = given.min, max = given.max, step = given.step } = options;
  if (min! > max!) throw new Error(`The min of ${name} is above its max. Swap them.`);
  return { ...given, min, max, step };
}

/** Checks what the host gave to `cvar` or `expose`, and throws an error that says what to change. */
export function toCvarSpec(name: string, initial: unknown, options: AnyCvarOptions = {}): CvarSpec {
  checkName(name);
  const type = typeOf(name, initial, options);
  try {
    const value = isLive(type) ? initial : normalize(type, initial);
    // An exposed property's value is the game's to choose, in range or not.
    if (typeof value === 'number' && !options.property && clamp(value, type) !== value)
      throw new ValueError(`must be ${describeRange(type)}, not ${value}.`);
    return { ...options, name, type, default: value };
  } catch (error) {
    throw new Error(`Change the default of ${name}: it ${messageOf(error)}`, { cause: error });
  }
}
