import { messageOf } from '../inspect/message-of';
import { checkName } from '../syntax/quote';
import { clamp, describeRange } from '../values/numbers';
import { isLive, t } from '../values/types';
import type { ValueType } from '../values/value-type';
import { normalize } from './admit';
import type { CvarSpec } from './entries';

export type LooseOptions = Partial<CvarSpec> & { options?: readonly string[] };

function inferType(initial: unknown, options?: readonly string[]): ValueType<unknown> | undefined {
  if (options) return t.enum(options);
  if (typeof initial === 'boolean') return t.bool();
  if (typeof initial === 'number') return t.float();
  return typeof initial === 'string' ? t.string() : undefined;
}

/** Checks what the host gave to `cvar` or `expose`, and throws an error that says what to change. */
export function toCvarSpec(name: string, initial: unknown, options: LooseOptions = {}): CvarSpec {
  checkName(name);
  const given = options.type ?? inferType(initial, options.options);
  if (!given) {
    throw new Error(
      `The default of ${name} is not a boolean, number or string. Give it a type, such as t.vec2().`,
    );
  }
  const { min = given.min, max = given.max, step = given.step } = options;
  const type = { ...given, min, max, step };
  try {
    if (!isLive(type)) initial = normalize({ type }, initial);
  } catch (error) {
    throw new Error(`Change the default of ${name}: it ${messageOf(error)}`, { cause: error });
  }
  if (min! > max!) throw new Error(`The min of ${name} is above its max. Swap them.`);
  if (typeof initial === 'number' && !options.target && clamp(initial, type) !== initial) {
    throw new Error(
      `Change the default of ${name}: it must be ${describeRange(type)}, not ${initial}.`,
    );
  }
  return { ...options, name, type, default: initial };
}
