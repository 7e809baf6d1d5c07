import { reaches } from '../access/actor';
import type { Secrets } from '../access/secrets';
import type { CommandOutput } from '../commands/command';
import { actorOf, Call } from '../shell/call';
import type { Clock } from '../shell/clock';
import type { TimerKind } from '../shell/code-timers';
import { Refusal } from '../shell/errors';
import type { Job, Jobs } from '../shell/jobs';
import type { Timers } from '../shell/timers';
import { cite } from '../syntax/quote';
import { parseNumber } from '../values/numbers';
import { t } from '../values/types';
import { counted } from './counted';
import { completed, type Define } from './define';
import { bodyToKeep } from './kept-text';

interface Needs {
  clock: Clock;
  jobs: Jobs;
  secrets: Secrets;
  timers: Timers;
}

const MAX_LABEL = 200;

export function defineTime(define: Define, defineYielding: Define, needs: Needs) {
  const { clock, jobs, secrets, timers } = needs;
  const timerArgs = { seconds: t.float({ min: 0 }), body: completed(t.rest(), { refers: 'body' }) };
  const labelOf = (job: Job) => secrets.mask(job.label);

  function wait(frames: number, out: CommandOutput) {
    const run = Call.runOf(out);
    let left = frames;
    if (!left) return;
    jobs.makeRoom(run.job);
    const stop = clock.eachFrame(() => {
      left--;
      if (left) return;
      stop();
      run.job.onCancel.delete(stop);
      run.rest();
      resume();
    });
    run.job.onCancel.add(stop);
    const resume = run.hold();
  }

  function startTimer(kind: TimerKind, seconds: number, out: CommandOutput) {
    const creator = Call.runOf(out).job;
    timers.start({ kind, seconds, body: bodyToKeep(out), actor: actorOf(out), creator });
  }

  function timeLeftOf(job: Job): string {
    const countdown = timers.of(job)?.countdown;
    if (!countdown) return '';
    const seconds = Number(countdown.secondsLeft().toFixed(2));
    return ` (${seconds} s${countdown.isInGameTime ? ' of game time' : ''} left)`;
  }

  function cancel(id: string | undefined, out: CommandOutput): string {
    const own = Call.runOf(out).job;
    const isNamed = (job?: Job) => String(job?.id) === id;
    const isMeant = (job: Job) =>
      id === undefined ? job !== own : isNamed(job) || isNamed(job.timer);
    const count = jobs.cancel((job) => reaches(out.access, job.actor.access) && isMeant(job));
    if (!count && id !== undefined)
      throw new Refusal(`There is no job ${cite(id)} to cancel. "jobs" lists them.`);
    return `Cancelled ${counted(count, 'job')}.`;
  }

  function cancelDeferred({ access }: CommandOutput) {
    jobs.cancel((job) => reaches(access, job.actor.access) && timers.of(job)?.kind === 'after');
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
      for (const job of others)
        out.info(`${job.id}: ${labelOf(job).slice(0, MAX_LABEL)}${timeLeftOf(job)}`);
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
