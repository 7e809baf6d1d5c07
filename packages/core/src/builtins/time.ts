import { reaches } from '../access/actor';
import type { Secrets } from '../access/secrets';
import type { CommandOutput } from '../commands/command';
import { actorOf, Call } from '../shell/call';
import type { Clock } from '../shell/clock';
import { Refusal } from '../shell/errors';
import { Job, type Jobs } from '../shell/jobs';
import type { Runner } from '../shell/runner';
import { cite, quote } from '../syntax/quote';
import { parseNumber } from '../values/numbers';
import { t } from '../values/types';
import { completed, type Define } from './define';
import { bodyToKeep } from './kept-text';

interface Needs {
  clock: Clock;
  jobs: Jobs;
  runner: Runner;
  secrets: Secrets;
  now(): number;
}

const MAX_LABEL = 200;
/** For rounding, in a clock that adds up its frames. */
const SLACK_MS = 1e-6;

export function defineTime(define: Define, defineYielding: Define, needs: Needs) {
  const { clock, jobs, runner, secrets, now } = needs;
  const timerArgs = { seconds: t.float({ min: 0 }), body: completed(t.rest(), { refers: 'body' }) };
  const deferred = new WeakSet<Job>();
  const labelOf = (job: Job) => secrets.mask(job.label);

  /** Calls `waiter` each frame, until it calls `stop` or the job is cancelled. */
  function eachFrame(job: Job, waiter: (stop: () => void) => void) {
    jobs.makeRoom(job);
    const leave = clock.eachFrame(() => waiter(stop));
    function stop() {
      leave();
      job.onCancel.delete(stop);
    }
    job.onCancel.add(stop);
  }

  function wait(frames: number, out: CommandOutput) {
    const run = Call.runOf(out);
    let left = frames;
    if (!left) return;
    eachFrame(run.job, (stop) => {
      left--;
      if (left) return;
      stop();
      run.rest();
      resume();
    });
    const resume = run.hold();
  }

  function startTimer(kind: 'after' | 'every', seconds: number, out: CommandOutput) {
    const actor = actorOf(out);
    const origin = { kind: 'timer', ...(actor.peer && { peer: actor.peer.name }) } as const;
    const body = bodyToKeep(out);
    const timer = new Job(`${kind} ${seconds} ${quote(body)}`, actor, Call.runOf(out).job);
    const period = seconds * 1000;
    let due = now() + period;
    eachFrame(timer, (stop) => {
      const time = now();
      if (time < due - SLACK_MS) return;
      // After a stall it fires once, not once for each period that was missed.
      due = due + period > time ? due + period : time + period;
      if (kind === 'after') {
        stop();
        jobs.remove(timer);
      }
      void runner.start(body, { actor, origin, timer });
    });
    timer.onCancel.add(() => jobs.remove(timer));
    if (kind === 'after') deferred.add(timer);
    jobs.add(timer);
  }

  function cancel(id: string | undefined, out: CommandOutput): string {
    const own = Call.runOf(out).job;
    const isNamed = (job?: Job) => String(job?.id) === id;
    const isMeant = (job: Job) =>
      id === undefined ? job !== own : isNamed(job) || isNamed(job.timer);
    const count = jobs.cancel((job) => reaches(out.access, job.actor.access) && isMeant(job));
    if (!count && id !== undefined)
      throw new Refusal(`There is no job ${cite(id)} to cancel. "jobs" lists them.`);
    return `Cancelled ${count} job${count === 1 ? '' : 's'}.`;
  }

  function cancelDeferred({ access }: CommandOutput) {
    jobs.cancel((job) => reaches(access, job.actor.access) && deferred.has(job));
  }

  define('wait', {
    help: 'Go on after some frames',
    local: true,
    args: { frames: t.int({ min: 0, default: 1 }) },
    run: ({ frames }, out) => wait(frames, out),
  });
  define('after', {
    help: 'Run statements once, later',
    local: true,
    args: timerArgs,
    run: ({ seconds }, out) => startTimer('after', seconds, out),
  });
  define('every', {
    help: 'Run statements again and again',
    local: true,
    args: timerArgs,
    run: ({ seconds }, out) => startTimer('every', seconds, out),
  });
  defineYielding('defer', {
    standsFor: 'after',
    help: 'The same as after; "defer clear" cancels all that after has waiting',
    args: {
      seconds: t.custom({ parse: (text) => (text === 'clear' ? text : parseNumber(text)) }),
      body: { ...timerArgs.body, default: '' },
    },
    usage: '<seconds> <body…>',
    run({ seconds, body }, out) {
      if (seconds === 'clear') return cancelDeferred(out);
      if (!body) throw new Refusal('defer: body is missing. Usage: defer <seconds> <body…>');
      startTimer('after', seconds, out);
    },
  });
  define('jobs', {
    help: 'List timers and waiting jobs',
    local: true,
    args: {},
    run(_, out) {
      const others = [...jobs.waiting].filter((job) => job !== Call.runOf(out).job);
      for (const job of others) out.info(`${job.id}: ${labelOf(job).slice(0, MAX_LABEL)}`);
      if (!others.length) out.info('No jobs.');
    },
  });
  const complete = () =>
    [...jobs.waiting].map((job) => ({ label: String(job.id), help: labelOf(job) }));
  define('cancel', {
    help: 'End one job, or all the others',
    local: true,
    args: { id: t.string({ optional: true, complete }) },
    run: ({ id }, out) => cancel(id, out),
  });
}
