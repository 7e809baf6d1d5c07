import { reasonOf } from '../inspect/reason-of';
import type { Registration } from '../registration/registration';
import { checkName } from '../syntax/quote';
import { type HostType, normalize } from '../values/host-type';
import { clamp, describeRange } from '../values/numbers';
import { fieldsTypeOf, packedColor } from '../values/object-types';
import { type Options, optionsType } from '../values/options';
import { isLive, t } from '../values/types';
import { ValueError } from '../values/value-type';
import type { CvarOptions } from './cvar';
import { ExposedProperty, type Target } from './property';
import type { Subscribers } from './subscribers';

/** One registration of a cvar. */
export interface CvarSpec extends CvarOptions<unknown>, Registration {
  type: HostType;
  default: unknown;
  property?: ExposedProperty;
  /** A user made it with `set` or `seta`. */
  madeBySet?: boolean;
  subscribers?: Subscribers;
  /** Its `onCommit`. */
  committers?: Subscribers;
}

/** The options of `cvar` and `expose`, whatever their type. */
export interface AnyCvarOptions extends CvarOptions<unknown> {
  type?: HostType;
  options?: Options;
}

function inferType(initial: unknown): HostType | undefined {
  if (typeof initial === 'boolean') return t.bool();
  if (typeof initial === 'number') return t.float();
  return typeof initial === 'string' ? t.string() : undefined;
}

/** The type for a vector or a colour that an engine holds in its own way, unless another is asked for. */
function heldType(held: unknown, { type, options }: AnyCvarOptions): HostType | undefined {
  if (options) return undefined;
  if (type?.name === 'color' && typeof held === 'number') return packedColor;
  const found = fieldsTypeOf(held);
  return !type || type.name === found?.name ? found : undefined;
}

function withRange(name: string, type: HostType, options: AnyCvarOptions): HostType {
  const { min = type.min, max = type.max, step = type.step } = options;
  if (min! > max!) throw new Error(`The min of ${name} is above its max. Swap them.`);
  return { ...type, min, max, step };
}

/** Runs a check of what the host gave, whose `ValueError` follows the name. */
function checked<T>(advice: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw new Error(`${advice}: it ${reasonOf(error)}`, { cause: error });
  }
}

function typeOf(name: string, initial: unknown, given: AnyCvarOptions): HostType {
  const { options } = given;
  const listed = () => options && checked(`Change ${name}`, () => optionsType(options));
  const type = given.type ?? listed() ?? inferType(initial);
  if (!type) {
    throw new Error(
      `The default of ${name} is not a boolean, number or string. Give it a type, such as t.vec2(), or options.`,
    );
  }
  if (given.toggles && type.name !== 'bool')
    throw new Error(`${name} is not a bool, so it cannot toggle. Leave out "toggles".`);
  return withRange(name, type, given);
}

/** Checks what the host gave to `cvar`, and throws an error that says what to change. */
export function toCvarSpec(name: string, initial: unknown, options: AnyCvarOptions = {}): CvarSpec {
  checkName(name);
  const type = typeOf(name, initial, options);
  const value = checked(`Change the default of ${name}`, () => {
    const normal = isLive(type) ? initial : normalize(type, initial);
    if (typeof normal === 'number' && clamp(normal, type) !== normal)
      throw new ValueError(`must be ${describeRange(type)}, not ${normal}.`);
    return normal;
  });
  return { ...options, name, type, default: value };
}

function readTarget(name: string, { object, key }: Target): unknown {
  if (Object(object) !== object)
    throw new Error(`Cannot expose ${name}: it needs an object, not ${String(object)}.`);
  if (!(key in object))
    throw new Error(`Cannot expose ${name}: the object has no "${String(key)}".`);
  try {
    return Reflect.get(object, key);
  } catch (error) {
    throw new Error(`Cannot expose ${name}: its getter threw: ${reasonOf(error)}`, {
      cause: error,
    });
  }
}

/** The same for `expose`. A number is the game's to choose, in range or not, and finite or not. */
export function toExposedSpec(
  name: string,
  target: Target,
  options: AnyCvarOptions = {},
): CvarSpec {
  checkName(name);
  const held = readTarget(name, target);
  const type = typeOf(name, held, { ...options, type: heldType(held, options) ?? options.type });
  const isNumber = type.name === 'float' || type.name === 'int';
  const asItIs = isLive(type) || (isNumber && typeof held === 'number' && !Number.isFinite(held));
  const value = asItIs
    ? held
    : checked(`Change the default of ${name}`, () => normalize(type, held));
  return { ...options, name, type, default: value, property: new ExposedProperty(target, type) };
}

/** The same property exposed again may hold a value that we wrote, which is not its default. */
export function continueProperty(spec: CvarSpec, earlier: CvarSpec) {
  if (!spec.property || !earlier.property?.isSameAs(spec.property)) return;
  spec.property = earlier.property;
  if (earlier.property.lastGiven) spec.default = earlier.default;
}
