import type { Actor, Origin } from '../access/actor';
import { MAX_KEPT_OUTPUT, MAX_NESTING } from '../limits';
import type { ExecuteResult } from '../registry/specs';
import { type Statement, StatementReader } from '../syntax/reader';
import { type Job, TooMuch } from './jobs';

/** Who runs some text, from where, and how deep in other text. */
export interface Context {
  actor: Actor;
  origin: Origin;
  depth: number;
  /** The console's own statement, whose names the host's cannot displace. */
  builtInsOnly?: boolean;
}

/** A text that is being run: a line, an alias's body or a file. */
export interface Frame extends Context {
  reader: StatementReader;
  /** Each statement has its own line in `origin.file`. */
  isFile?: boolean;
  onStatement?(statement: Statement): void;
}

/** A stack of texts with one result. A job has one, and one more for each `out.execute`. */
export class Run {
  readonly frames: Frame[] = [];
  readonly result: ExecuteResult = { ok: true, output: [], errors: [] };
  /** How many things it waits for. */
  holds = 0;
  ended = false;
  onEnd?: () => void;

  constructor(
    readonly job: Job,
    readonly depth: number,
    readonly parent?: Run,
  ) {}

  /** Puts text ahead of all that is left to run. */
  include(text: string, { actor, origin, depth }: Context, isFile?: boolean) {
    if (depth > MAX_NESTING) {
      throw new TooMuch(
        `Stopped: more than ${MAX_NESTING} levels of nesting. A loop needs a "wait", and must call itself last.`,
      );
    }
    const frame: Frame = { actor, origin, depth, reader: new StatementReader(text), isFile };
    this.frames.push(frame);
    return frame;
  }

  record(text: string, failed: boolean) {
    if (this.ended) return;
    this.result[failed ? 'errors' : 'output'].push(text);
    if (failed) this.result.ok = false;
    this.parent?.record(text, failed);
  }

  /** At a `wait`, the limits start afresh, and nothing is kept that an endless loop would grow. */
  rest() {
    this.job.spent = { statements: 0, unknownNames: 0 };
    this.frames.forEach((frame, index) => (frame.depth = this.depth + index));
    for (const lines of [this.result.output, this.result.errors]) {
      if (lines.length > MAX_KEPT_OUTPUT) lines.splice(0, lines.length - MAX_KEPT_OUTPUT);
    }
    this.parent?.rest();
  }
}
