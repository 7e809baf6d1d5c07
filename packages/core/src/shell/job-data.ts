import { type Actor, isOutsider } from '../access/actor';
import { scrub } from '../access/scrub';
import { MASK } from '../access/secrets';
import type { ExecuteResult } from '../commands/command';
import type { CvarEntry } from '../cvars/entry';
import { PlainCopier } from '../inspect/plain-data';
import { MAX_DATA_LENGTH, MAX_EMITTED } from '../limits';

/** A value that may quote a secret argument in any of its parts is masked whole. */
function masked(value: unknown, secrets: readonly string[]): unknown {
  if (!secrets.length) return value;
  const plain = new PlainCopier(MAX_DATA_LENGTH).copy(value);
  const json = JSON.stringify(plain) ?? '';
  return scrub(json, secrets) === json ? plain : MASK;
}

/**
 * What a job that was asked for data has returned and emitted. A guest gets plain copies, made at
 * once, since the game's objects go on changing. A remote player gets only what was printed for them
 * anyway: no object, and nothing emitted.
 */
export class JobData {
  readonly #isGuest: boolean;
  readonly #isOutsider: boolean;
  readonly #emitted: { name: string; data: unknown }[] = [];
  readonly #emittedCopier = new PlainCopier(MAX_DATA_LENGTH);
  #value: unknown;
  #isValueCut = false;
  #droppedEmits = false;

  constructor(actor: Actor) {
    this.#isGuest = !!actor.peer;
    this.#isOutsider = isOutsider(actor);
  }

  #withholds(value: unknown) {
    return this.#isOutsider && Object(value) === value;
  }

  #setValue(value: unknown) {
    const copier = new PlainCopier(MAX_DATA_LENGTH);
    this.#value = this.#isGuest ? copier.copy(value) : value;
    this.#isValueCut = copier.cut;
  }

  /** A command has ended. One that failed gives `undefined`. */
  returned(value: unknown, secrets: readonly string[]) {
    this.#setValue(this.#withholds(value) ? undefined : masked(value, secrets));
  }

  /** A cvar was named alone. What may not be given as it is, is given as the text that was printed. */
  named(cvar: CvarEntry) {
    const { text, failure } = cvar.readShown();
    if (failure !== undefined) return this.#setValue(undefined);
    const value = cvar.readOrLast();
    const asText = cvar.isSecret(cvar.format(value)) || this.#withholds(value);
    this.#setValue(asText ? text : value);
  }

  emit(name: string, given: unknown, secrets: readonly string[]) {
    if (this.#isOutsider) return;
    const copier = this.#emittedCopier;
    if (this.#emitted.length === MAX_EMITTED || copier.isFull) {
      this.#droppedEmits = true;
      return;
    }
    const copy = <Value>(value: Value) => (this.#isGuest ? copier.copy(value) : value) as Value;
    this.#emitted.push({
      name: copy(scrub(String(name), secrets)),
      data: copy(masked(given, secrets)),
    });
  }

  addTo(result: ExecuteResult): ExecuteResult {
    const cut = this.#isValueCut || this.#droppedEmits || this.#emittedCopier.cut;
    return { ...result, value: this.#value, emitted: this.#emitted, ...(cut && { cut }) };
  }
}
