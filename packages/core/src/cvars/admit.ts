import { FCVAR } from '../access/flags';
import { messageOf } from '../inspect/message-of';
import { cite } from '../syntax/quote';
import { clamp } from '../values/numbers';
import { ValueError, type ValueType } from '../values/value-type';
import type { CvarEntry } from './entry';

/** A value, or a vector's parts, within the type's range. The same value if it is already. */
function withinRange(value: unknown, type: ValueType<unknown>): unknown {
  if (typeof value === 'number') return type.name === 'enum' ? value : clamp(value, type);
  if (type.name !== 'vec2' && type.name !== 'vec3') return value;
  const parts = Object.values(value as object) as number[];
  const clamped = parts.map((part) => clamp(part, type));
  return clamped.every((part, index) => part === parts[index])
    ? value
    : type.parse(clamped.join(' '));
}

/** What is offered to a cvar: text as it is typed, or a value that is of its type already. */
export type Offer = { text: string } | { value: unknown };

/**
 * The value that a cvar would take: read, clamped and validated. Throws an error that names the
 * cvar and the cause, and never quotes a secret.
 */
export function admit(cvar: CvarEntry, offer: Offer, onClamp?: (value: unknown) => void): unknown {
  const { type, validate } = cvar.spec;
  try {
    const asked = 'text' in offer ? type.parse(offer.text) : offer.value;
    const value = withinRange(asked, type);
    const verdict = validate?.(value);
    if (verdict === false || typeof verdict === 'string') {
      const reason = verdict ? `: ${verdict}` : '.';
      throw new ValueError(`does not take ${cite(type.format(value))}${reason}`);
    }
    if (value !== asked) onClamp?.(value);
    return value;
  } catch (error) {
    throw refusalOf(cvar, offer, error);
  }
}

/** The error for an offer that was refused. */
export function refusalOf(cvar: CvarEntry, offer: Offer, error: unknown): ValueError {
  const isSecret =
    cvar.flags & FCVAR.PROTECTED ||
    cvar.isSecret('text' in offer ? offer.text : cvar.format(offer.value));
  if (isSecret) return new ValueError(`${cvar.name} does not take that value.`);
  const cause =
    error instanceof ValueError ? error.message : `was not changed: ${messageOf(error)}`;
  return new ValueError(`${cvar.name} ${cause}`);
}
