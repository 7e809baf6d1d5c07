import { reaches } from '../access/actor';
import type { Secrets } from '../access/secrets';
import type { CommandOutput } from '../registry/specs';
import { Call } from '../shell/call';
import type { Clock } from '../shell/clock';
import { Refusal } from '../shell/guard';
import { Job, type Jobs } from '../shell/jobs';
import type { Runner } from '../shell/runner';
import { cite, isName, quote } from '../syntax/quote';
import { t } from '../values/types';
import { type Define, LOCAL, OPTIONAL, referring } from './define';

interface Needs {
  clock: Clock;
  jobs: Jobs;
  runner: Runner;
  secrets: Secrets;
  now(): number;
}

export function defineTime(define: Define, { clock, jobs, runner, secrets, now }: Needs) {
  const timerArgs = { seconds: t.float({ min: 0 }), body: referring('body', t.rest()) };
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

  function startTimer(kind: 'after' | 'every', seconds: number, out: CommandOutput) {
    const { run, actor } = Call.inside(out);
    // After a lone name, the words are its arguments, and stay whole. Otherwise they are statements.
    const words = out.argv.slice(1);
    const body = (isName(words[0]!) ? words.map(quote) : words).join(' ');
    const timer = new Job(`${kind} ${seconds} ${quote(body)}`, actor, run.job);
    const period = seconds * 1000;
    let due = now() + period;
    eachFrame(timer, (stop) => {
      const time = now();
      // The slack is for rounding in a clock that adds up its frames.
      if (time < due - 1e-6) return;
      // After a stall it fires once, not once for each period that was missed.
      due = due + period > time ? due + period : time + period;
      if (kind === 'after') {
        stop();
        jobs.remove(timer);
      }
      void runner.start(body, {
        actor,
        origin: { kind: 'timer', ...(actor.peer && { peer: actor.peer.name }) },
        timer,
      });
    });
    timer.onCancel.add(() => jobs.remove(timer));
    jobs.add(timer);
  }

  define(
    'wait',
    'Go on after some frames',
    { frames: t.int({ min: 0, default: 1 }) },
    ({ frames }, out) => {
      const { run } = Call.inside(out);
      if (!frames) return;
      eachFrame(run.job, (stop) => {
        if (--frames) return;
        stop();
        run.rest();
        resume();
      });
      const resume = runner.hold(run);
    },
    LOCAL,
  );
  for (const [kind, help] of [
    ['after', 'Run statements once, later'],
    ['every', 'Run statements again and again'],
  ] as const) {
    define(kind, help, timerArgs, ({ seconds }, out) => startTimer(kind, seconds, out), LOCAL);
  }
  define(
    'jobs',
    'List timers and waiting jobs',
    {},
    (_, out) => {
      const others = [...jobs.waiting].filter((job) => job !== Call.inside(out).run.job);
      for (const job of others) out.info(`${job.id}: ${labelOf(job).slice(0, 200)}`);
      return others.length ? undefined : 'No jobs.';
    },
    LOCAL,
  );
  const complete = () =>
    [...jobs.waiting].map((job) => ({ label: String(job.id), help: labelOf(job) }));
  define(
    'cancel',
    'End one job, or all the others',
    { id: t.string({ ...OPTIONAL, complete }) },
    ({ id }, out) => {
      const { run, actor } = Call.inside(out);
      const named = (job?: Job) => String(job?.id) === id;
      const count = jobs.cancel(
        (job) =>
          reaches(actor.access, job.actor.access) &&
          (id === undefined ? job !== run.job : named(job) || named(job.timer)),
      );
      if (!count && id !== undefined)
        throw new Refusal(`There is no job ${cite(id)} to cancel. "jobs" lists them.`);
      return `Cancelled ${count} job${count === 1 ? '' : 's'}.`;
    },
    LOCAL,
  );
}
