// What a page asks of the dev server, and hears back. A page supplies names and values, never a path or code.
import * as v from 'valibot';

const MAX_VALUES = 10_000;
const MAX_NAME = 256;

const finite = v.pipe(v.number(), v.finite());
const plainValue = v.union([
  v.boolean(),
  finite,
  v.string(),
  v.pipe(v.array(finite), v.maxLength(4)),
  v.record(v.picklist(['x', 'y', 'z', 'r', 'g', 'b', 'a']), finite),
]);

const tunedValue = v.strictObject({
  name: v.pipe(v.string(), v.nonEmpty(), v.maxLength(MAX_NAME)),
  /** The name of its value type. */
  type: v.string(),
  exposed: v.boolean(),
  /** Absent for a secret, and for a value that no literal could hold. */
  value: v.optional(plainValue),
  /** The default that the page believes the code to hold. */
  was: v.optional(plainValue),
});

export const saveRequest = v.strictObject({
  write: v.boolean(),
  values: v.pipe(v.array(tunedValue), v.maxLength(MAX_VALUES)),
});

export type PlainValue = v.InferOutput<typeof plainValue>;
export type TunedValue = v.InferOutput<typeof tunedValue>;
export type SaveRequest = v.InferOutput<typeof saveRequest>;

/** A line of a file, whose path is from the project's root. */
export interface Place {
  file: string;
  line: number;
}

/** One literal, as it is spelt before and after. */
export interface Change extends Place {
  name: string;
  from: string;
  to: string;
}

export interface LeftAlone {
  name: string;
  /** What follows the name in a sentence, as in "is exposed". */
  reason: string;
  places: Place[];
  /** The code with the new value, if the place is known. */
  paste?: string;
}

export interface SaveReport {
  changes: Change[];
  leftAlone: LeftAlone[];
}
