import type { Gated, Rules } from '../access/gate';

/** What every registration returns. */
export interface Disposable {
  /** Takes this registration back, and no other. Calling it again does nothing. */
  dispose(): void;
}

/** Where a cvar, a command or a watch stands in the Tweaks window. */
export interface Placement {
  /** Shown in place of the name. */
  label?: string;
  /** The heading that it stands under. Groups nest with `/`, and keep the order of registration. */
  group?: string;
  /** Shows it in the Tweaks window, unless the user unpins it. */
  pinned?: boolean;
}

/** The same, as a view is told it. */
export interface Placed extends Placement {
  /** For a name with a group or a pin: lower for one that was registered earlier. */
  order?: number;
}

/** What any name may say of itself. */
export interface Described extends Placement {
  /** One sentence for suggestions and `help`. */
  help?: string;
  /** What follows the name, such as `<item> [count]`. Generated if absent. */
  usage?: string;
  /** `FCVAR` flags, combined with `|`. */
  flags?: number;
}

/** One call of `cvar`, `expose` or `command`. */
export interface Registration extends Described, Placed, Rules {
  name: string;
  /** It gives way to any other use of its name. */
  yields?: boolean;
}

/** A name, with all its live registrations. The newest speaks for it. */
export abstract class Registered<Spec extends Registration> implements Gated {
  abstract readonly kind: Gated['kind'];
  /** The name in lower case. */
  readonly key: string;
  /** Oldest first. */
  readonly specs: Spec[] = [];

  // Copied from `spec`: registrations come in many shapes, and the gate reads these for thousands of names at a key press.
  name = '';
  flags = 0;
  needs: Rules['needs'];
  local: Rules['local'];

  /** `spec` is the one that speaks. It stays after the last registration is gone. */
  constructor(public spec: Spec) {
    this.key = spec.name.toLowerCase();
    this.#follow(spec);
  }

  #follow(spec: Spec) {
    this.spec = spec;
    this.name = spec.name;
    this.flags = spec.flags ?? 0;
    this.needs = spec.needs;
    this.local = spec.local;
  }

  get isRegistered() {
    return this.specs.length > 0;
  }

  add(spec: Spec) {
    this.specs.push(spec);
    this.#follow(spec);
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
    this.#follow(this.specs.at(-1) ?? this.spec);
    return true;
  }
}
