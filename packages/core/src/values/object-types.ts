// Vectors and colours as engines hold them. A value is a frozen snapshot of the fields that matter.
import { type HostType, wrongKind } from './host-type';
import { clamp } from './numbers';
import { t } from './types';
import { ValueError } from './value-type';

export type Fields = Readonly<Record<string, number>>;

/** A type whose values are some number fields of an object. */
export interface FieldsType extends HostType<Fields> {
  readonly fields: readonly string[];
}

/** The part of a three.js `Color` that is used. It holds linear channels, and shows them as sRGB. */
interface ManagedColor {
  clone(): ManagedColor;
  getHex(): number;
  setHex(hex: number): unknown;
}

const LARGEST_RGB = 0xffffff;

const hasNumbers = (value: unknown, fields: readonly string[]): value is Fields =>
  typeof value === 'object' &&
  !!value &&
  fields.every((field) => typeof (value as Fields)[field] === 'number');

const isManaged = (color: object): color is ManagedColor =>
  ['clone', 'getHex', 'setHex'].every((method) => typeof Reflect.get(color, method) === 'function');

const zip = (fields: readonly string[], numbers: readonly number[]): Fields =>
  Object.freeze(Object.fromEntries(fields.map((field, index) => [field, numbers[index]!])));
const numbersOf = (value: Fields, fields: readonly string[]) =>
  fields.map((field) => value[field]!);

/** The fields of a live object as they are now. Throws if it lacks one. */
export function snapshotOf(value: unknown, fields: readonly string[]): Fields {
  if (!hasNumbers(value, fields)) throw wrongKind(`{ ${fields.join(', ')} }`, value);
  return zip(fields, numbersOf(value, fields));
}

function fieldsType(fields: readonly string[], text: HostType<Fields>): FieldsType {
  const heldAs = `{ ${fields.join(', ')} }`;
  return { ...text, fields, heldAs, accept: (value) => snapshotOf(value, fields) };
}

function vectorType(fields: readonly string[]): FieldsType {
  const tuple = fields.length === 2 ? t.vec2() : t.vec3();
  return fieldsType(fields, {
    name: tuple.name,
    parse: (text) => zip(fields, tuple.parse(text)),
    format: (value) => numbersOf(value, fields).join(' '),
  });
}

/** A colour as `0xrrggbb`, such as a sprite's tint. */
export const packedColor: HostType<number> = {
  name: 'color',
  heldAs: 'number',
  parse(text) {
    const hex = t.color().parse(text);
    if (!/^#.{6}(ff)?$/.test(hex)) throw new ValueError('has no alpha. Leave it out.');
    return parseInt(hex.slice(1, 7), 16);
  },
  format: (value) => `#${(value & LARGEST_RGB).toString(16).padStart(6, '0')}`,
  accept(value) {
    if (typeof value !== 'number') throw wrongKind('a number such as 0xff8800', value);
    return value;
  },
};

function plainColorType(fields: readonly string[]): FieldsType {
  const toByte = (channel: number) => clamp(Math.round(channel * 255) || 0, { min: 0, max: 255 });
  const readHex = (text: string) =>
    fields.includes('a') ? t.color().parse(text) : packedColor.format(packedColor.parse(text));
  return fieldsType(fields, {
    name: 'color',
    parse(text) {
      const bytes = `${readHex(text)}ff`.match(/\w\w/g)!;
      const channels = bytes.map((byte) => parseInt(byte, 16) / 255);
      return zip(fields, channels);
    },
    format: (value) => t.color().parse(numbersOf(value, fields).map(toByte).join(' ')),
  });
}

function managedColorType(color: ManagedColor, fields: readonly string[]): FieldsType {
  const scratch = color.clone();
  return fieldsType(fields, {
    name: 'color',
    parse(text) {
      scratch.setHex(packedColor.parse(text));
      return snapshotOf(scratch, fields);
    },
    format: (value) => packedColor.format(Object.assign(scratch, value).getHex()),
  });
}

/** The type of an `{ x, y }`, `{ x, y, z }`, `{ r, g, b }` or `{ r, g, b, a }` object. */
export function fieldsTypeOf(value: unknown): FieldsType | undefined {
  const rgb = ['r', 'g', 'b'];
  if (hasNumbers(value, rgb)) {
    if (isManaged(value)) return managedColorType(value, rgb);
    return plainColorType(hasNumbers(value, ['a']) ? [...rgb, 'a'] : rgb);
  }
  if (!hasNumbers(value, ['x', 'y'])) return undefined;
  return vectorType(hasNumbers(value, ['z']) ? ['x', 'y', 'z'] : ['x', 'y']);
}
