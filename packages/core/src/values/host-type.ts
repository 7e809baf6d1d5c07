import { isOpaque } from '../inspect/opaque';
import { type TypeName, ValueError, type ValueType } from './value-type';

/** A type that the console makes to fit a game's own values, where those of `t` would hold them otherwise. */
export interface HostType<T = unknown> extends ValueType<T> {
  /** How the values are held, for errors and to tell apart two types of one name. */
  readonly heldAs?: string;
  /** A value from code, as the type holds it. Throws if it is not one. */
  accept?(value: unknown): T;
}

const HELD_AS: Partial<Record<TypeName, string>> = {
  bool: 'boolean',
  int: 'number',
  float: 'number',
  vec2: 'vec2',
  vec3: 'vec3',
};

/** What two registrations of one name must agree on. */
export const kindOfType = ({ name, heldAs }: HostType) => (heldAs ? `${name} (${heldAs})` : name);

export const wrongKind = (wanted: string, value: unknown) =>
  new ValueError(`takes ${wanted}, not a value of type ${typeof value}.`);

/** A value from code, as its type would read it. Throws if it is not of the type. */
export function normalize(type: HostType, value: unknown): unknown {
  if (type.accept) return type.accept(value);
  if (type.name === 'custom') return value;
  const held = HELD_AS[type.name] ?? 'string';
  const isOfType = held.startsWith('vec') ? Array.isArray(value) : typeof value === held;
  if (!isOfType) throw wrongKind(`a ${held}`, value);
  return type.parse(type.format(value));
}

export function isSameValue(type: ValueType<unknown>, a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== 'object') return false;
  const text = type.format(a);
  return text === type.format(b) && !isOpaque(a, text);
}
