import { limitedBy } from '../access/actor';
import { FCVAR } from '../access/flags';
import type { Secrets } from '../access/secrets';
import { messageOf } from '../inspect/message-of';
import type { Table } from '../persist/table';
import { usageOf } from '../registry/describe';
import type { CommandEntry, CvarEntry } from '../registry/entries';
import type { Names } from '../registry/names';
import type { Statement } from '../syntax/reader';
import { parseArguments } from '../values/arguments';
import { ValueError } from '../values/value-type';
import { Call, type CallNeeds } from './call';
import { type Guard, Refusal } from './guard';
import { type Jobs, TooMuch } from './jobs';
import type { Context, Run } from './run';

interface Needs extends CallNeeds {
  names: Names;
  aliases: Table;
  guard: Guard;
  secrets: Secrets;
  jobs: Jobs;
  /** What a cvar's name alone prints. */
  describeCvar(cvar: CvarEntry, call: Call): void;
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Gives one statement its meaning: an alias, a cvar or a command. */
export function createDispatch(needs: Needs) {
  const { runner, events, names, aliases, guard, secrets, jobs, describeCvar } = needs;

  function runCommand(command: CommandEntry, call: Call): unknown {
    guard.pass(command, call.argv, call);
    const { args, run } = command.spec;
    let values = {};
    try {
      if (args) values = parseArguments(args, call.argv);
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      const cause = command.flags & FCVAR.PROTECTED ? 'wrong arguments.' : error.message;
      throw new Refusal(
        `${command.name}: ${cause} Usage: ${command.name} ${usageOf(command)}`.trim(),
      );
    }
    return run(values, call);
  }

  /** Runs `work` as the statement `name`: prints what it gives, waits if it is async, and reports how it ended. */
  function perform(name: string, call: Call, work: () => unknown) {
    const context = Call.inside(call);
    const { run, origin } = context;
    const facts = () => ({ name, argv: secrets.maskWords([name, ...call.argv]).slice(1), origin });

    function finish(value: unknown) {
      if (value !== undefined && value !== call.nested && !run.job.cancelled) call.info(value);
      const error = call.failure ?? (run.job.cancelled ? run.job.reason : undefined);
      if (events.heard('command'))
        events.emit('command', { ...facts(), ok: error === undefined, ...(error && { error }) });
    }
    function fail(error: unknown) {
      const whole = error instanceof Refusal || error instanceof TooMuch;
      const text = whole ? error.message : `${name} failed: ${messageOf(error)}`;
      call.failure ??= text;
      runner.fail(run, whole ? error : text, context);
      finish(undefined);
    }

    try {
      if (events.heard('beforeCommand')) {
        let prevented = false;
        events.emit('beforeCommand', { ...facts(), preventDefault: () => void (prevented = true) });
        if (prevented) throw new Refusal(`${name} was refused by the game.`);
      }
      const value = work();
      if (!isThenable(value)) return finish(value);
      void Promise.resolve(value).then(finish, fail).then(runner.hold(run));
      jobs.makeRoom(run.job);
    } catch (error) {
      fail(error);
    }
  }

  function dispatch(statement: Statement, context: Context, run: Run) {
    const typed = statement.tokens[0].text;
    const entry = context.builtInsOnly
      ? names.builtIn.get(typed)
      : names.find(typed, context.actor);
    if (entry?.kind === 'alias') {
      const { body, author } = aliases.live.get(entry.key)!;
      const { actor, origin, depth } = context;
      return void run.include(body, { actor: limitedBy(actor, author), origin, depth: depth + 1 });
    }
    const call = new Call(
      needs,
      statement.tokens.slice(1).map((token) => token.text),
      statement.raw,
      context,
      run,
    );
    perform(entry?.name ?? typed, call, () => {
      // A command without `args` may be drawing with its text, as `echo` does.
      if (statement.problem && (entry?.kind === 'cvar' || entry?.spec.args))
        throw new Refusal(statement.problem);
      if (entry?.kind === 'command') return runCommand(entry, call);
      if (entry && call.argv.length) return guard.set(entry, call.argv.join(' '), call);
      describeCvar(guard.seeCvar(typed, call), call);
    });
  }

  return { dispatch, perform };
}
