import { MAX_OUTPUT, MAX_OUTPUT_CHARGE, MAX_STATEMENTS } from '../limits';
import { TooMuch } from './errors';

/** A file full of unknown names must not search all names for each. */
const MAX_GUESSES = 20;

/** What a job may spend between two `wait`s. Jobs that its commands start share it, or a loop could hide in them. */
export class Budget {
  /** A limit was passed, so nothing more starts on this budget. */
  stopped = false;
  #statements = 0;
  #guesses = 0;
  #output = 0;
  #statementOutput = 0;

  /** Throws if there is no room for another. */
  chargeStatement() {
    this.#statements++;
    this.#output += Math.min(this.#statementOutput, MAX_OUTPUT_CHARGE);
    this.#statementOutput = 0;
    if (this.#statements > MAX_STATEMENTS) {
      const limit = MAX_STATEMENTS.toLocaleString('en');
      throw new TooMuch(`Stopped: more than ${limit} statements without a "wait".`);
    }
    if (this.#output > MAX_OUTPUT)
      throw new TooMuch(`Stopped: more than ${MAX_OUTPUT >> 20} MB of output without a "wait".`);
  }

  chargeOutput(cost: number) {
    this.#statementOutput += cost;
  }

  /** Returns whether the job may still search for the name that was meant. */
  chargeGuess(): boolean {
    this.#guesses++;
    return this.#guesses <= MAX_GUESSES;
  }
}
