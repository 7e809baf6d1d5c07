import { FCVAR } from '../access/flags';
import { MASK, type Secrets } from '../access/secrets';
import { messageOf } from '../inspect/message-of';
import { Registered } from '../registration/registration';
import { isSameValue } from '../values/host-type';
import type { TypeName } from '../values/value-type';
import type { Offer } from './admit';
import { type Choice, intended, type Layers, resolve } from './layers';
import type { CvarSpec } from './spec';

/** The types whose text a user writes freely, so that it may be statements for `vstr`. */
const FREE_TEXT: readonly TypeName[] = ['string', 'rest', 'custom'];

/** What a cvar's value is kept under. A yielding one may share its name with another, but not this. */
export const idOf = ({ name, yields }: CvarSpec) => (yields ? `tilde.${name}` : name).toLowerCase();

/** A cvar, and the ways to read it. `writer.ts` is the one way to change it. */
export class CvarEntry extends Registered<CvarSpec> {
  readonly kind = 'cvar';
  readonly id = idOf(this.spec);
  layers: Layers = {};
  /** What the layers resolve to, kept here so that a handle reads it as cheaply as a field. */
  value = this.spec.default;
  readonly #secrets: Secrets;

  constructor(spec: CvarSpec, secrets: Secrets) {
    super(spec);
    this.#secrets = secrets;
  }

  /** The choice in force. */
  get choice(): Choice {
    return resolve(this.spec.default, this.layers);
  }

  /** The choice that waits for `applyLatched`. */
  get pending(): Choice | undefined {
    return this.layers.latched && resolve(this.spec.default, intended(this.layers));
  }

  /** What `reset` returns to. */
  get usersDefault(): unknown {
    return resolve(this.spec.default, { defaults: this.layers.defaults }).value;
  }

  get isForced(): boolean {
    return !!this.layers.server;
  }

  /** Whether users may change it, and it is about the game and not the console. */
  get isGamesSetting(): boolean {
    return !(this.flags & FCVAR.READONLY) && !this.key.startsWith('con_');
  }

  /** A secret stays, since nothing that stands in for the user's values can hold it. */
  get canBeSetAside(): boolean {
    return this.isGamesSetting && !(this.flags & FCVAR.PROTECTED);
  }

  /** The value that the game sees. */
  read(): unknown {
    const { property } = this.spec;
    return property ? property.read() : this.value;
  }

  /** The same, or the last value that the console gave it, if an exposed getter throws. */
  readOrLast(): unknown {
    try {
      return this.read();
    } catch {
      return this.value;
    }
  }

  /** The value that the user means it to have: their next change starts from it, and a cfg gets it. */
  readIntended(): unknown {
    const { layers } = this;
    const isHidden = layers.latched ?? layers.server;
    return isHidden ? resolve(this.spec.default, intended(layers)).value : this.read();
  }

  same(a: unknown, b: unknown): boolean {
    return isSameValue(this.spec.type, a, b);
  }

  /** A value as it would be typed, secret or not. */
  format(value: unknown): string {
    try {
      return String(this.spec.type.format(value));
    } catch {
      return '(unreadable)';
    }
  }

  /** A text for this cvar as users may see it. */
  mask(text: string): string {
    if (this.flags & FCVAR.PROTECTED) return MASK;
    if (this.spec.madeBySet) return this.#secrets.mask(text);
    return FREE_TEXT.includes(this.spec.type.name) ? this.#secrets.maskValue(text) : text;
  }

  /** Whether a text for this cvar must be kept from messages, events and exports. */
  isSecret(text: string): boolean {
    return !!(this.flags & FCVAR.PROTECTED) || this.mask(text) !== text;
  }

  isSecretOffer(offer: Offer): boolean {
    return this.isSecret('text' in offer ? offer.text : this.format(offer.value));
  }

  /** The texts of those values that are secret. */
  secretsAmong(...values: unknown[]): string[] {
    if (!this.#secrets.any()) return [];
    return values.map((value) => this.format(value)).filter((text) => this.isSecret(text));
  }

  /** A value as users may see it. */
  show(value: unknown): string {
    return this.mask(this.format(value));
  }

  /** The same for the live value, which an exposed getter may fail to give. */
  readShown(): { text: string; failure?: string } {
    try {
      return { text: this.show(this.read()) };
    } catch (error) {
      const failure = this.flags & FCVAR.PROTECTED ? MASK : messageOf(error);
      return { text: this.mask('(unreadable)'), failure };
    }
  }

  showLive(): string {
    return this.readShown().text;
  }
}
