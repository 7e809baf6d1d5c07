import type { Gated, Rules } from '../access/gate';

/** What every registration returns. */
export interface Disposable {
  /** Takes this registration back, and no other. Calling it again does nothing. */
  dispose(): void;
}

/** What any name may say of itself. */
export interface Described {
  /** One sentence for suggestions and `help`. */
  help?: string;
  /** What follows the name, such as `<item> [count]`. Generated if absent. */
  usage?: string;
  /** `FCVAR` flags, combined with `|`. */
  flags?: number;
}

/** One call of `cvar`, `expose` or `command`. */
export interface Registration extends Described, Rules {
  name: string;
}

/** A name, with all its live registrations. The newest speaks for it. */
export abstract class Registered<Spec extends Registration> implements Gated {
  abstract readonly kind: Gated['kind'];
  /** The name in lower case. */
  readonly key: string;
  /** Oldest first. */
  readonly specs: Spec[] = [];

  /** `spec` is the one that speaks. It stays after the last registration is gone. */
  constructor(public spec: Spec) {
    this.key = spec.name.toLowerCase();
  }

  get name() {
    return this.spec.name;
  }
  get flags() {
    return this.spec.flags ?? 0;
  }
  get needs() {
    return this.spec.needs;
  }
  get local() {
    return this.spec.local;
  }
  get isRegistered() {
    return this.specs.length > 0;
  }

  add(spec: Spec) {
    this.specs.push(spec);
    this.spec = spec;
  }

  /** Adds a registration that only listens: the one that speaks goes on doing so. */
  addUnder(spec: Spec) {
    this.specs.unshift(spec);
  }

  /** Returns whether it was there. */
  remove(spec: Spec): boolean {
    const index = this.specs.indexOf(spec);
    if (index < 0) return false;
    this.specs.splice(index, 1);
    this.spec = this.specs.at(-1) ?? this.spec;
    return true;
  }
}
