import { isOpaque } from '../inspect/opaque';
import type { Actor, Origin } from '../access/actor';
import { FCVAR } from '../access/flags';
import type { Gated, Rules } from '../access/gate';
import { MASK } from '../access/secrets';
import type { Listeners } from '../platform/listeners';
import { type ValueType } from '../values/value-type';
import type { CommandSpec, CvarOptions } from './specs';

/** One registration of a cvar. */
export interface CvarSpec extends CvarOptions<unknown>, Rules {
  name: string;
  type: ValueType<unknown>;
  default: unknown;
  /** The live object and key that `expose` reads and writes. */
  target?: [object: Record<PropertyKey, unknown>, key: PropertyKey];
  /** For text that may be statements, which may hold a secret. */
  mask?(text: string): string;
  listeners?: Listeners<[unknown, unknown]>;
}

/** A value and who chose it. Without an `actor` it was the host's code, which is not gated. */
export interface Choice {
  value: unknown;
  by: Origin;
  actor?: Actor;
  /** The value before a narrower registration clamped it. */
  asked?: unknown;
  /** A pending return to the default. */
  isReset?: boolean;
}

/** Whether a choice is anyone's but the defaults cfg's. */
export const isUsers = (choice?: Choice) => !!choice && !choice.actor?.defaults;

/** A name, with all its live registrations. The newest speaks for it. */
abstract class Named<Spec extends Rules & { name: string; flags?: number }> implements Gated {
  abstract readonly kind: Gated['kind'];
  declare readonly key: string;
  readonly specs: Spec[] = [];
  declare name: string;
  declare flags: number;
  declare needs?: Rules['needs'];
  declare local?: boolean;

  /** `spec` stays after the last registration is gone. */
  constructor(public spec: Spec) {
    this.key = spec.name.toLowerCase();
    this.follow(spec);
  }

  follow(spec: Spec) {
    this.spec = spec;
    ({ name: this.name, flags: this.flags = 0, needs: this.needs, local: this.local } = spec);
  }
}

export class CommandEntry extends Named<CommandSpec & Rules & { name: string }> {
  readonly kind = 'command';
}

export class CvarEntry extends Named<CvarSpec> {
  readonly kind = 'cvar';
  /** What the game sees: the forced value, else the chosen one, else the default. */
  value = this.spec.default;
  chosen?: Choice;
  pending?: Choice;
  forced?: Choice;
  /** What the game's defaults cfg set. To a user it is the default: `reset` returns to it, and it is never saved. */
  shipped?: Choice;
  /** The choice that was last written to its exposed properties. */
  written?: Choice;
  /** Saved because of `seta`, whatever its flags. */
  kept = false;

  get setBy(): Origin {
    return (this.forced ?? this.chosen)?.by ?? { kind: 'default' };
  }

  read(): unknown {
    const { target } = this.spec;
    return target ? target[0][target[1]] : this.value;
  }

  /** The value that the user's next change starts from. */
  intended(): unknown {
    return this.pending ? this.pending.value : this.read();
  }

  /** Whether a value must be kept from events and exports. */
  isSecret(value: unknown): boolean {
    return (
      !!(this.flags & FCVAR.PROTECTED) || (this.spec.mask?.(value as string) ?? value) !== value
    );
  }

  same(a: unknown, b: unknown): boolean {
    const { type } = this.spec;
    if (a === b || typeof a !== 'object') return a === b;
    const text = type.format(a);
    return text === type.format(b) && !isOpaque(a, text);
  }

  /** The default as users know it. */
  showDefault(): string {
    return this.show(this.shipped ?? { value: this.spec.default });
  }

  /** A value as users may see it: the current one, unless another is given. */
  show(choice?: { value: unknown }): string {
    try {
      if (this.flags & FCVAR.PROTECTED) return MASK;
      const text = String(this.spec.type.format(choice ? choice.value : this.read()));
      return this.spec.mask?.(text) ?? text;
    } catch {
      return '(unreadable)';
    }
  }
}

export interface AliasEntry extends Gated {
  kind: 'alias';
  key: string;
}

export type Entry = CvarEntry | CommandEntry | AliasEntry;
