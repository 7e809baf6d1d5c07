import { FCVAR } from '../access/flags';
import { messageOf } from '../inspect/message-of';
import { cite } from '../syntax/quote';
import { clamp } from '../values/numbers';
import { ValueError } from '../values/value-type';
import type { CvarEntry, CvarSpec } from './entries';

const HELD_AS: Partial<Record<string, string>> = {
  bool: 'boolean',
  int: 'number',
  float: 'number',
  vec2: 'object',
  vec3: 'object',
};

/** A value from code, as its type would read it. Throws if it is not of the type. */
export function normalize({ type }: Pick<CvarSpec, 'type'>, value: unknown): unknown {
  if (type.name === 'custom') return value;
  const held = HELD_AS[type.name] ?? 'string';
  if (typeof value !== held || (held === 'object' && !Array.isArray(value))) {
    throw new ValueError(
      `takes a ${held === 'object' ? type.name : held}, not a value of type ${typeof value}.`,
    );
  }
  return type.parse(type.format(value));
}

/**
 * The value that a cvar would take: read, clamped and validated. Throws an error that names the
 * cvar and the cause, and never quotes a secret.
 */
export function admit(
  cvar: CvarEntry,
  read: () => unknown,
  onClamp?: (value: unknown) => void,
): unknown {
  const { type, validate } = cvar.spec;
  try {
    const asked = read();
    const fits = (part: number) => clamp(part, type);
    const outOfRange =
      type.name.startsWith('vec') && (asked as number[]).some((part) => fits(part) !== part);
    const value = outOfRange
      ? Object.freeze((asked as number[]).map(fits))
      : typeof asked === 'number'
        ? fits(asked)
        : asked;
    const verdict = validate?.(value);
    if (verdict === false || typeof verdict === 'string') {
      throw new ValueError(
        `does not take ${cite(type.format(value))}${verdict ? `: ${verdict}` : '.'}`,
      );
    }
    if (value !== asked) onClamp?.(value);
    return value;
  } catch (error) {
    const cause =
      error instanceof ValueError ? error.message : `was not changed: ${messageOf(error)}`;
    throw new ValueError(
      `${cvar.name} ${cvar.flags & FCVAR.PROTECTED ? 'does not take that value.' : cause}`,
    );
  }
}
