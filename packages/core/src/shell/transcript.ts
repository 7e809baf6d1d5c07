import type { ExecuteResult } from '../commands/command';
import { MAX_KEPT_LENGTH, MAX_KEPT_OUTPUT } from '../limits';

/** Lines, with their total length. */
class Lines {
  readonly texts: string[] = [];
  #length = 0;

  add(text: string) {
    this.texts.push(text);
    this.#length += text.length;
  }

  dropOldest() {
    let count = 0;
    while (this.texts.length - count > MAX_KEPT_OUTPUT || this.#length > MAX_KEPT_LENGTH) {
      this.#length -= this.texts[count]!.length;
      count++;
    }
    this.texts.splice(0, count);
  }
}

/** What a run has printed, for its result. */
export class Transcript {
  readonly #output = new Lines();
  readonly #errors = new Lines();

  add(text: string, isError: boolean) {
    (isError ? this.#errors : this.#output).add(text);
  }

  /** Keeps nothing that an endless loop would grow. */
  trim() {
    this.#output.dropOldest();
    this.#errors.dropOldest();
  }

  /** `cancelled` is the reason, for a run that was cut short. */
  toResult(cancelled: string | undefined): ExecuteResult {
    const printed = this.#errors.texts;
    const errors = cancelled && !printed.length ? [cancelled] : printed;
    return { ok: !errors.length, output: this.#output.texts, errors };
  }
}
