import type { Origin } from '../access/actor';
import { FCVAR } from '../access/flags';
import { MASK } from '../access/secrets';
import { admit, admitFromCode, offerOf } from '../cvars/admit';
import type { Cvar } from '../cvars/cvar';
import type { Choice } from '../cvars/layers';
import { continueProperty, type CvarSpec } from '../cvars/spec';
import type { Subscriber } from '../cvars/subscribers';
import type { Events } from '../events/events';
import { createListeners, type Report } from '../platform/listeners';
import { isSameValue } from '../values/host-type';
import type { ValueType } from '../values/value-type';

/** A cvar that only the game's code can change, and so has one layer. It outlives its registrations. */
export class HeldCvar {
  /** Oldest first. The newest speaks for the name. */
  readonly specs: CvarSpec[] = [];
  value: unknown;
  readonly #events: Events;
  readonly #report: Report;
  /** What `set` was last given, before any later registration clamped it. */
  #asked: { value: unknown; type: ValueType<unknown> } | undefined;
  #choice: Choice | undefined;
  #isSecret = false;

  constructor(
    public spec: CvarSpec,
    events: Events,
    report: Report,
  ) {
    this.value = spec.default;
    this.#events = events;
    this.#report = report;
  }

  isSecretOffer(): boolean {
    return this.#isSecret;
  }

  register<T>(spec: CvarSpec): Cvar<T> {
    const { name, property, onChange, onCommit } = spec;
    const subscribers = createListeners<Parameters<Subscriber>>(
      (error) => this.#report(`A listener of ${name}`, this.#isSecret ? MASK : error),
      (value) => this.value === value,
    );
    spec.subscribers = subscribers;
    if (onChange) subscribers.add(onChange);
    if (onCommit) subscribers.add((value) => onCommit(value));
    this.#isSecret ||= !!((spec.flags ?? 0) & FCVAR.PROTECTED);

    const before = this.value;
    continueProperty(spec, this.spec);
    this.specs.push(spec);
    this.#follow(spec);
    // No change for anyone else, but this registration has only seen its default.
    if (!property && this.value === before && !isSameValue(spec.type, before, spec.default))
      subscribers.call(before, spec.default);
    return this.#handleOf(spec) as Cvar<T>;
  }

  /** Whether the game's `set` has chosen its value. */
  get isSet(): boolean {
    return !!this.#choice;
  }

  reset() {
    this.#attempt(() => this.#choose(undefined));
  }

  get #setBy(): Origin {
    return { kind: this.#choice ? 'code' : 'default' };
  }

  #handleOf(spec: CvarSpec): Cvar<unknown> {
    const read = () => (spec.property ? spec.property.read() : this.value);
    const readDefault = () => this.spec.default;
    const readSetBy = () => this.#setBy;
    return {
      name: spec.name,
      pending: undefined,
      get value() {
        return read();
      },
      get defaultValue() {
        return readDefault();
      },
      get setBy() {
        return readSetBy();
      },
      set: (value) => this.#attempt(() => this.#choose({ value: admitFromCode(this, value) })),
      reset: () => this.reset(),
      subscribe: spec.subscribers!.add,
      dispose: () => this.#remove(spec),
    };
  }

  #remove(spec: CvarSpec) {
    const index = this.specs.indexOf(spec);
    if (index < 0) return;
    this.specs.splice(index, 1);
    const newest = this.specs.at(-1);
    if (newest && newest !== this.spec) this.#follow(newest);
  }

  /** Lets a registration speak for the name, and gives it the value that was set. */
  #follow(spec: CvarSpec) {
    const asked = this.#asked;
    const given = spec.property?.lastGiven;
    this.spec = spec;
    this.#choice = undefined;
    this.#attempt(() => {
      if (asked)
        this.#choice = this.#choiceOf(admit(this, offerOf(asked.value, asked.type, spec.type)));
    });
    const choice = this.#choice as Choice | undefined;
    if (!choice) this.#asked = undefined;
    // An object that has had this value may have moved on since.
    const isUpToDate =
      given && choice ? isSameValue(spec.type, given.value, choice.value) : given === choice;
    if (!spec.property || !isUpToDate) this.#attempt(() => this.#publish(choice));
  }

  #choiceOf(value: unknown): Choice {
    return { value, by: { kind: 'code' } };
  }

  #choose(given: { value: unknown } | undefined) {
    const choice = given && this.#choiceOf(given.value);
    this.#publish(choice, () => {
      this.#choice = choice;
      this.#asked = given && { value: given.value, type: this.spec.type };
    });
  }

  /** `onTaken` is called once no exposed property has refused, and before anyone is told. */
  #publish(choice: Choice | undefined, onTaken?: () => void) {
    const { name, flags = 0, type, property } = this.spec;
    const value = choice ? choice.value : this.spec.default;
    const previous = property ? property.read() : this.value;
    for (const spec of this.specs) spec.property?.write(value, choice);
    onTaken?.();
    const isChange = !isSameValue(type, value, previous);
    this.value = isChange ? value : previous;
    if (!isChange) return;
    const values = this.#isSecret ? { value: MASK, previous: MASK } : { value, previous };
    this.#events.emit('change', { name, flags, setBy: this.#setBy, ...values });
    for (const { subscribers } of [...this.specs]) subscribers!.call(value, previous);
  }

  /** The game's own code is never thrown at. */
  #attempt(work: () => void) {
    try {
      work();
    } catch (error) {
      this.#report(`Setting ${this.spec.name}`, error);
    }
  }
}
