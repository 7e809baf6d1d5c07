import { isTypedArray } from './children';
import { type Field, insideOf } from './fields';
import { type Graph, reasonOf } from './graph';
import { ObjectError, type Path, writePath } from './path';
import { classOf } from './reflect';
import { typeOf } from './typing';

function whyUntyped({ value, isSecret, stop }: Field): string {
  if (isSecret) return 'is PROTECTED. Set its cvar instead.';
  if (stop) return `is ${stop}, which cannot be set.`;
  if (value === null || value === undefined) return `is ${value}, so it has no type to set it by.`;
  return typeof value === 'object' ? 'is an object. Set one of its fields.' : 'cannot be set.';
}

/** A typed array would wrap or round a number that it cannot hold, without a word. */
function checkFits(owner: object | undefined, value: unknown) {
  if (!owner || !isTypedArray(owner)) return;
  const kind: string = Reflect.get(Int8Array.prototype, Symbol.toStringTag, owner);
  if (kind.startsWith('Float')) return;
  const sample: unknown[] = Reflect.get(globalThis, kind).of(value);
  if (sample[0] !== value)
    throw new Error(`is in a ${classOf(owner)}, which cannot hold ${value}.`);
}

/** A getter may hand out a copy, as KAPLAY's do, which has to be handed back once it is changed. */
function handBack(field: Field | undefined) {
  if (field?.getter && field.getter.run().value !== field.value) field.write?.(field.value);
}

/** Sets a field from text, which is read as the type that the field has now. */
export function writeField(graph: Graph, path: Path, text: string) {
  const trail = graph.walk(path, 'all');
  const field = trail.at(-1)!;
  const parent = trail.at(-2);
  const shape = insideOf(field);
  const type = typeOf(graph.fields, field);
  const refusal = (why: string) => new ObjectError(`${writePath(path)} ${why}`);
  if (!type) throw refusal(whyUntyped(field));
  const parts = shape && 'fields' in type ? (type.fields as string[]) : [];
  const targets = shape ? parts.map((part) => graph.fields.at(shape, part)) : [field];
  if (!targets.every((target) => target?.write)) throw refusal('is read-only.');

  let value;
  try {
    value = type.parse(text);
    if (!shape) checkFits(parent && insideOf(parent), value);
  } catch (error) {
    throw refusal(reasonOf(error));
  }

  try {
    if (shape) Object.assign(shape, value);
    else field.write!(value);
    handBack(shape ? field : parent);
  } catch (error) {
    throw refusal(`could not be set: ${reasonOf(error)}`);
  }
}
