import { scrub, scrubbedMessageOf } from '../access/scrub';
import type { Secrets } from '../access/secrets';
import { isThenable } from '../platform/maybe-async';
import { Call, type CallFacts, type CallNeeds } from './call';
import { Refusal } from './errors';
import type { Jobs } from './jobs';

interface Needs extends CallNeeds {
  secrets: Secrets;
  jobs: Jobs;
}

export interface Performance extends CallFacts {
  name: string;
  /** Its handler may quote its arguments, so the secrets among them are masked in all that it prints. */
  isCommand: boolean;
}

/** The life of one statement: the events around it, what it returns or throws, and the wait if it is async. */
export function createPerformer(needs: Needs) {
  const { events, secrets, jobs } = needs;

  function eventOf({ name, argv, context }: Performance) {
    const masked = secrets.maskArguments(name, argv).map((word) => scrub(word, context.secrets));
    return { name: scrub(name, context.secrets), argv: masked, origin: context.origin };
  }

  function askListeners(performance: Performance) {
    if (!events.heard('beforeCommand')) return;
    let prevented = false;
    function preventDefault() {
      prevented = true;
    }
    events.emit('beforeCommand', { ...eventOf(performance), preventDefault });
    if (prevented) throw new Refusal(`${performance.name} was refused by the game.`);
  }

  function tellListeners(performance: Performance, failure: string | undefined) {
    if (!events.heard('command')) return;
    const { job } = performance.run;
    const error = failure ?? (job.cancelled ? job.reason : undefined);
    const outcome = { ok: error === undefined, ...(error && { error }) };
    events.emit('command', { ...eventOf(performance), ...outcome });
  }

  function callOf(performance: Performance): Call {
    const { name, argv, context, isCommand } = performance;
    const own = isCommand && secrets.any() ? secrets.inArguments(name, argv) : [];
    // An empty secret masks no text, but still marks all that follows as a PROTECTED command's.
    if (isCommand && !own.length && secrets.has(name)) own.push('');
    if (!own.length) return new Call(needs, performance);
    if (secrets.has(name)) secrets.remember(own);
    const guarded = { ...context, secrets: [...context.secrets, ...own] };
    return new Call(needs, { ...performance, context: guarded });
  }

  return function perform(performance: Performance, work: (call: Call) => unknown) {
    const { name, context, run, isCommand } = performance;
    const call = callOf(performance);

    function keepAsData(value: unknown) {
      if (isCommand) run.job.data?.returned(value, Call.contextOf(call).secrets);
    }

    function finish(failure: string | undefined) {
      if (failure !== undefined) Call.tellOfFailure(call);
      tellListeners(performance, failure);
    }

    function succeed(value: unknown) {
      const isPassedOn = value !== undefined && Call.isOwnResult(call, value);
      if (!isPassedOn && !run.job.cancelled) {
        keepAsData(value);
        if (value !== undefined) call.info(value);
      }
      Call.whenFinished(call, finish);
    }

    function fail(thrown: unknown) {
      const hidden = Call.contextOf(call).secrets;
      const error =
        thrown instanceof Refusal
          ? thrown
          : new Refusal(`${name} failed: ${scrubbedMessageOf(thrown, hidden)}`);
      run.job.data?.returned(undefined, []);
      run.fail(error, context);
      const text = scrub(error.message, context.secrets);
      Call.whenFinished(call, (failure) => finish(failure ?? text));
    }

    try {
      askListeners(performance);
      const value = work(call);
      if (!isThenable(value)) return succeed(value);
      void Promise.resolve(value).then(succeed, fail).then(run.hold());
      jobs.makeRoom(run.job);
    } catch (error) {
      fail(error);
    }
  };
}
export type Perform = ReturnType<typeof createPerformer>;
