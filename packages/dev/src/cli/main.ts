import { version } from '../../../../package.json';
import type { Search } from '../client/games';
import { Unreachable } from '../client/unreachable';
import { helpFor, type Invocation, readArguments, statementsOf, UsageError } from './arguments';
import { runFile, runPipedLines, runRecording, runStatements } from './jobs';
import { listGames } from './list';
import { printLog } from './log';
import { complain, print, printJson } from './output';
import { runPrompt } from './prompt';
import { STATUS } from './status';

function searchOf({ url, token, game }: Invocation['options']): Search {
  // TILDE_TOKEN is for the server that --url names. A dev server that is found has its own.
  return { cwd: process.cwd(), url, game, token: token ?? (url && process.env.TILDE_TOKEN) };
}

async function perform({ command, words, options }: Invocation): Promise<number> {
  const search = searchOf(options);
  const asJson = 'json' in options;
  const isTerminal = process.stdin.isTTY && process.stdout.isTTY;
  switch (command) {
    case '':
      return isTerminal && !asJson ? runPrompt(search) : runPipedLines(search, asJson);
    case 'run':
      return runStatements(search, statementsOf(words), asJson);
    case 'exec':
      return runFile(search, words[0]!, asJson);
    case 'replay':
      return runRecording(search, words[0]!, asJson);
    case 'log':
      return printLog(search, 'follow' in options, asJson);
    case 'list':
      return listGames(search, asJson);
    case 'serve':
      return (await import('./serve')).serve(options);
    case 'mcp':
      await (await import('../mcp/mcp')).serveMcp(search, version);
      return STATUS.ok;
  }
}

/** Does what a command line asks, and gives the exit status. */
export async function main(argv: readonly string[]): Promise<number> {
  let asJson = false;
  try {
    const invocation = readArguments(argv);
    const { command, options } = invocation;
    asJson = 'json' in options;
    if ('help' in options) print(helpFor(command));
    else if ('version' in options) print(version);
    else return await perform(invocation);
    return STATUS.ok;
  } catch (error) {
    const { message } = error as Error;
    complain(message);
    if (asJson) printJson({ ok: false, output: [], errors: [message] });
    if (error instanceof UsageError) return STATUS.usage;
    return error instanceof Unreachable ? STATUS.unreachable : STATUS.failed;
  }
}
