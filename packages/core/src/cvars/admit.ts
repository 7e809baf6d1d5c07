import { reasonOf } from '../inspect/reason-of';
import { cite } from '../syntax/quote';
import { normalize } from '../values/host-type';
import { clamp } from '../values/numbers';
import { isLive } from '../values/types';
import { ValueError, type ValueType } from '../values/value-type';
import type { CvarSpec } from './spec';

/** The little of a cvar that admitting a value needs. */
interface Admitting {
  readonly spec: CvarSpec;
  /** Whether an offer must not be quoted. */
  isSecretOffer(offer: Offer): boolean;
}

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
export function admit(cvar: Admitting, offer: Offer, onClamp?: (value: unknown) => void): unknown {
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
function refusalOf(cvar: Admitting, offer: Offer, error: unknown): ValueError {
  const { name } = cvar.spec;
  if (cvar.isSecretOffer(offer)) return new ValueError(`${name} does not take that value.`);
  const cause = error instanceof ValueError ? error.message : `was not changed: ${reasonOf(error)}`;
  return new ValueError(`${name} ${cause}`);
}

/** The same for a value from the game's code, which may be of any type. */
export function admitFromCode(cvar: Admitting, given: unknown): unknown {
  let value;
  try {
    value = normalize(cvar.spec.type, given);
  } catch (error) {
    throw refusalOf(cvar, { value: given }, error);
  }
  return admit(cvar, { value });
}

/** What to offer a type for a value that another type held. */
export function offerOf(value: unknown, from: ValueType<unknown>, to: ValueType<unknown>): Offer {
  // A custom value may have no text, and a live list need not have its member yet.
  const asItIs = from.name === to.name && (to.name === 'custom' || isLive(to));
  return asItIs ? { value } : { text: from.format(value) };
}
