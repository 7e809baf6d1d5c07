import type { Author } from '../access/actor';
import { MAX_UNDO } from '../limits';

/** What a user's layer held. Without a `text`, nothing: the cvar had its default. */
export interface Setting {
  text?: string;
  author?: Author;
}

export interface Edit {
  name: string;
  before: Setting;
  after: Setting;
}

/** The edits that one `undo` takes back, oldest first. */
export type UndoStep = Edit[];

/** One user's changes, to go back and forth through. */
export class UndoHistory {
  readonly #done: UndoStep[] = [];
  readonly #undone: UndoStep[] = [];

  /** Edits that name the same `step` go together. */
  record(edit: Edit, step: UndoStep = []) {
    step.push(edit);
    this.#undone.length = 0;
    if (step.length === 1 || !this.#done.includes(step)) this.#done.push(step);
    if (this.#done.length > MAX_UNDO) this.#done.shift();
  }

  /** The step to take back, if there is one. */
  undo(): UndoStep | undefined {
    const step = this.#done.pop();
    if (step) this.#undone.push(step);
    return step;
  }

  /** The step to make again, if there is one. */
  redo(): UndoStep | undefined {
    const step = this.#undone.pop();
    if (step) this.#done.push(step);
    return step;
  }
}
