import type { CommandOutput } from '../commands/command';
import type { History } from '../history/history';
import { Call } from '../shell/call';
import { Refusal } from '../shell/errors';
import { calledFrom } from '../shell/frame';
import type { Job } from '../shell/jobs';
import { dropSlash } from '../syntax/reader';
import type { Define } from './define';
import type { Interpreter } from './interpreter';

interface Needs {
  history: History;
  interpreter: Interpreter;
}

/** Such as `bind r repeat_last` or `every 1 repeat_last`, which are about the line before them. */
const MENTIONS_ITSELF = /\brepeat_last\b/i;

/** `repeat_last`. The line runs with the authority of whoever asks for it, not of whoever typed it. */
export function defineRepeat(defineYielding: Define, { history, interpreter }: Needs) {
  /** The lines that a job is in the middle of. One that leads here through an alias is passed over. */
  const unfinished = new WeakMap<Job, Set<string>>();

  function unfinishedIn(job: Job, { origin }: CommandOutput): Set<string> {
    if (!unfinished.has(job))
      unfinished.set(job, new Set(origin.kind === 'prompt' ? [job.label] : []));
    return unfinished.get(job)!;
  }

  function repeatLast(out: CommandOutput) {
    const run = Call.runOf(out);
    const context = Call.contextOf(out);
    const running = unfinishedIn(run.job, out);
    const line = history
      .search('')
      .find((line) => !MENTIONS_ITSELF.test(line) && !running.has(dropSlash(line)));
    if (line === undefined) throw new Refusal('The history has no line to repeat.');

    const evaluate = interpreter.workFor(line);
    if (evaluate) return evaluate(run, calledFrom(context));
    const text = dropSlash(line);
    running.add(text);
    void run.nest(text, context, () => running.delete(text));
  }

  defineYielding('repeat_last', {
    help: 'Run the newest line of the history again',
    args: {},
    run: (_, out) => repeatLast(out),
  });
}
