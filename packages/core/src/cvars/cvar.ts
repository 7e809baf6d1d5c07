import type { Origin } from '../access/actor';
import type { Described, Disposable } from '../registration/registration';

/** What `cvar` and `expose` take beside a name and a default. */
export interface CvarOptions<T> extends Described {
  /** A number set outside `min` and `max` is clamped. */
  min?: number;
  max?: number;
  /** For editors only. */
  step?: number;
  /** `'log'` for a slider over several orders of magnitude. */
  scale?: 'linear' | 'log';
  /** For a bool: its name alone flips it. */
  toggles?: boolean;
  /** For work that is too slow for `onChange`: called once when a drag ends, and once for any other change. */
  onCommit?(value: T): void;
  /** Called after each change, a saved value that applies at registration included. */
  onChange?(value: T, previous: T): void;
  /** Return `false`, or the reason as text, to refuse a value. */
  validate?(value: T): boolean | string | void;
}

/** A handle on a cvar, for the game's own code. */
export interface Cvar<T> extends Disposable {
  readonly name: string;
  /** As cheap as a field read. */
  readonly value: T;
  readonly defaultValue: T;
  /** A user's change to a LATCH cvar, waiting for `con.applyLatched()`. */
  readonly pending: T | undefined;
  readonly setBy: Origin;
  /** Not gated, and saved if ARCHIVE. A value that the type refuses is logged as an error. */
  set(value: T): void;
  /** Goes back to what the defaults cfg set, or else to `defaultValue`. */
  reset(): void;
  /** Returns the unsubscriber. */
  subscribe(listener: (value: T, previous: T) => void): () => void;
}
