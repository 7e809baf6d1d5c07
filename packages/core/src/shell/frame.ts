import { type Actor, type Author, limitedBy, type Origin } from '../access/actor';
import { type AuthorMark, findAuthorMarks } from '../access/author-marks';
import { type IsRawLine, type Statement, StatementReader } from '../syntax/reader';
import type { Gesture } from '../tuning/edits';

/** Who runs some text, from where, and how deep in other text. */
export interface Context {
  readonly actor: Actor;
  readonly origin: Origin;
  readonly depth: number;
  /** The secret arguments of the commands that led here, which nothing may print. */
  readonly secrets: readonly string[];
  readonly gesture?: Gesture;
}

/** The context of a text that a statement calls. This is where the text's author limits it. */
export const calledFrom = (caller: Context, author?: Author): Context => ({
  ...caller,
  actor: limitedBy(caller.actor, author),
  depth: caller.depth + 1,
});

/** Spelt out, since a spread that adds a field takes longer than the rest of a statement in a long file. */
const atLine = ({ kind, file, peer }: Origin, line: number): Origin =>
  peer === undefined ? { kind, file, line } : { kind, peer, file, line };

export interface FrameOptions {
  /** Each statement has its own line in `origin.file`. */
  isFile?: boolean;
  /** The console's own statement, whose names the host's cannot displace. */
  builtInsOnly?: boolean;
  /** For a run's first text: nothing more runs once a statement has failed. */
  stopsAtError?: boolean;
  /** Sees each statement before it runs. */
  onStatement?(statement: Statement): void;
  /** For an empty text: called when its turn comes, which is after all that was included later. */
  onEmpty?(): void;
}

/** A text that is being run: a line, an alias's body or a file. */
export class Frame {
  readonly #reader: StatementReader;
  readonly #marks: AuthorMark[];
  #context: Context;

  constructor(
    text: string,
    context: Context,
    readonly options: FrameOptions,
  ) {
    this.#reader = new StatementReader(text);
    this.#marks = findAuthorMarks(text);
    this.#context = context;
  }

  next(isRawLine: IsRawLine): Statement | undefined {
    return this.#reader.next(isRawLine);
  }

  /** Whether only spaces and comments are left. */
  isDone(): boolean {
    return this.#reader.done();
  }

  contextOf({ tokens, line }: Statement): Context {
    if (!this.options.isFile && !this.#marks.length) return this.#context;
    const { origin, depth, secrets, gesture } = this.#context;
    let { actor } = this.#context;
    for (const { from, author } of this.#marks) {
      if (from < tokens[0].from) actor = limitedBy(actor, author);
    }
    return {
      actor,
      origin: this.options.isFile ? atLine(origin, line) : origin,
      depth,
      secrets,
      gesture,
    };
  }

  moveTo(depth: number) {
    this.#context = { ...this.#context, depth };
  }
}
