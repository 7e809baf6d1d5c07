import { FCVAR } from '../access/flags';
import { usageOf } from '../catalog/catalog';
import type { CommandEntry } from '../commands/command';
import type { CvarEntry } from '../cvars/entry';
import type { Entry, Names } from '../names/names';
import type { Table } from '../persist/table';
import type { Statement } from '../syntax/reader';
import { parseArguments } from '../values/arguments';
import { ValueError } from '../values/value-type';
import { Call } from './call';
import type { Effects } from './effects';
import { Refusal } from './errors';
import type { Explain } from './explain';
import { calledFrom } from './frame';
import type { Guard } from './guard';
import type { Perform } from './perform';
import type { Step } from './run';

interface Needs {
  names: Names;
  aliases: Table;
  guard: Guard;
  perform: Perform;
  explain: Explain;
  effects: Effects;
}

function argumentsOf(command: CommandEntry, call: Call) {
  const { name, flags, spec } = command;
  try {
    return spec.args ? parseArguments(spec.args, call.argv) : {};
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    const isSecret = flags & FCVAR.PROTECTED || Call.contextOf(call).secrets.length;
    const cause = isSecret ? 'wrong arguments.' : error.message;
    throw new Refusal(`${name}: ${cause} Usage: ${name} ${usageOf(command)}`.trim());
  }
}

/** Gives one statement its meaning: an alias, a cvar or a command. */
export function createDispatch({ names, aliases, guard, perform, explain, effects }: Needs) {
  function affectsGame(command: CommandEntry, call: Call): boolean {
    const { affectsGame: answer = names.host.get(command.key) === command } = command.spec;
    return typeof answer === 'function' ? answer(call.argv) : answer;
  }

  function runCommand(command: CommandEntry, statement: Statement, call: Call): unknown {
    const { args, run } = command.spec;
    // A command without `args` may be drawing with its text, as `echo` does.
    if (statement.problem && args) throw new Refusal(statement.problem);
    guard.pass(command, call.argv, call);
    const values = argumentsOf(command, call);
    if (!affectsGame(command, call)) return run(values, call);
    return effects.command(command, call, () => run(values, call));
  }

  function flip(cvar: CvarEntry, call: Call) {
    guard.set(cvar, cvar.readIntended() ? '0' : '1', call);
    call.info(`${cvar.name} = ${cvar.show(cvar.readIntended())}`);
  }

  function nameAlone(cvar: CvarEntry, call: Call) {
    if (cvar.spec.toggles) flip(cvar, call);
    else explain(cvar, call);
    Call.runOf(call).job.data?.named(cvar);
  }

  /** Sets a cvar, or describes it. An unknown name ends here too. */
  function runCvar(entry: Entry | undefined, statement: Statement, call: Call) {
    const isCvar = entry?.kind === 'cvar';
    if (statement.problem && isCvar) throw new Refusal(statement.problem);
    if (isCvar && call.argv.length) guard.set(entry, call.argv.join(' '), call);
    else nameAlone(guard.seeCvar(statement.tokens[0].text, call), call);
  }

  return function dispatch({ statement, context, run, builtInsOnly }: Step) {
    const typed = statement.tokens[0].text;
    if (run.job.skips?.has(typed.toLowerCase())) return;
    const entry = builtInsOnly ? names.builtIn.get(typed) : names.find(typed, context.actor);
    if (entry?.kind === 'alias') {
      const { body, author } = aliases.live.get(entry.key)!;
      return run.include(body, calledFrom(context, author));
    }
    const argv = statement.tokens.slice(1).map((token) => token.text);
    const isCommand = entry?.kind === 'command';
    const name = (isCommand ? entry.spec.standsFor : undefined) ?? entry?.name ?? typed;
    perform({ name, argv, raw: statement.raw, context, run, isCommand }, (call) =>
      isCommand ? runCommand(entry, statement, call) : runCvar(entry, statement, call),
    );
  };
}
