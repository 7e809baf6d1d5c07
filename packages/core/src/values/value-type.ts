/** The name of a value's type, as details and editors know it. */
export type TypeName =
  'bool' | 'int' | 'float' | 'string' | 'enum' | 'color' | 'vec2' | 'vec3' | 'rest' | 'custom';

/** A value to suggest, alone or with a few words about it. */
export type Candidate = string | { label: string; help?: string };

/** Gives the live values to suggest. `before` holds the arguments already typed. */
export type Completer = (typed: string, before: readonly string[]) => Iterable<Candidate>;

/** How text becomes a value and back. Made by `t`; it serves cvars and command arguments alike. */
export interface ValueType<T> {
  readonly name: TypeName;
  /** Throws an error that names the cause if the text is not a value. */
  parse(text: string): T;
  format(value: T): string;
  /** How many of `words` one value takes, of which the last `spare` are needed by nothing else. */
  width?(words: readonly string[], spare: number): number;
  readonly complete?: Completer;
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  readonly default?: T;
  readonly optional?: boolean;
}

/** A type's refusal. Its message follows the name of what was being set. */
export class ValueError extends Error {}

export const labelOf = (candidate: Candidate) =>
  typeof candidate === 'string' ? candidate : candidate.label;

/** The members that an enum has now. */
export const membersOf = (type: ValueType<unknown>) =>
  type.name === 'enum' ? [...type.complete!('', [])].map(labelOf) : undefined;
