import type { LogEntry } from '@tilde-console/core';
import { once } from 'node:events';
import { clearScreenDown, createInterface, type Interface, moveCursor } from 'node:readline';
import { GameLink } from '../client/game-link';
import { describeGame, type Search } from '../client/games';
import { printableLine } from '../client/printable';
import { awaitGame } from './await-game';
import { complete } from './complete';
import { historyStorage } from './history-storage';
import { formatEntry, print } from './output';
import { STATUS } from './status';

const PROMPT = '] ';
/** How much of the log so far is shown at the start. */
const RECENT_LINES = 20;
/** Alone on a line, these are an attached side's own. A terminal has no windows for them to act on. */
const OF_WINDOWS = /^\s*\/?(tilde\.)?(con_\w+|condump|pin|unpin|tweaks)(\s|$)/i;

/** Gives a function that prints above the line that is being typed. A burst is drawn at once. */
function printerAbove(input: Interface) {
  const { stdout } = process;
  let waiting = '';
  let isOpen = true;
  input.on('close', () => {
    isOpen = false;
  });
  function draw() {
    if (!isOpen) return;
    const { rows, cols } = input.getCursorPos();
    moveCursor(stdout, -cols, -rows);
    clearScreenDown(stdout);
    // Readline goes up by as many rows as the line had, before it draws it again.
    stdout.write(waiting + '\n'.repeat(rows));
    waiting = '';
    input.prompt(true);
  }
  return (text: string) => {
    if (!waiting) setImmediate(draw);
    waiting += text;
  };
}

/** Reads and submits lines until the input ends. Gives that end, and what shows an entry. */
function openPrompt(link: GameLink) {
  const input = createInterface({
    input: process.stdin,
    output: process.stdout,
    prompt: PROMPT,
    history: link.remote.history.entries.map(printableLine).reverse(),
    historySize: 1000,
    removeHistoryDuplicates: true,
    completer(line: string, answer: (error: null, result: [string[], string]) => void) {
      void complete(link, line).then(
        (result) => answer(null, result),
        () => answer(null, [[], line]),
      );
    },
  });
  const printAbove = printerAbove(input);
  const running = new Set<AbortController>();
  /** The echoes that are due, of lines that are on screen already. */
  const typedEchoes = new Set<string>();

  async function submit(typed: string) {
    if (!link.isConnected) return printAbove('Not run: the game is away.\n');
    const line = OF_WINDOWS.test(typed) ? `${typed};` : typed;
    const job = new AbortController();
    running.add(job);
    typedEchoes.add(PROMPT + line.trim());
    await link.remote.submit(line, { signal: job.signal });
    running.delete(job);
    if (!link.isConnected)
      printAbove(`The game went before it answered: ${printableLine(typed)}\n`);
  }

  function interrupt() {
    if (running.size) {
      for (const job of running) job.abort();
      printAbove('Cancelled.\n');
    } else if (input.line) {
      input.write(null, { ctrl: true, name: 'e' });
      input.write(null, { ctrl: true, name: 'u' });
    } else {
      input.close();
    }
  }

  input.on('SIGINT', interrupt).on('line', (line) => {
    if (line.trim()) void submit(line);
    input.prompt();
  });
  input.prompt();
  return {
    input,
    show(entry: LogEntry) {
      if (entry.kind !== 'echo' || !typedEchoes.delete(entry.text)) printAbove(formatEntry(entry));
    },
  };
}

/** The prompt on a terminal, with the live log above it. */
export async function runPrompt(search: Search) {
  let prompt: ReturnType<typeof openPrompt> | undefined;
  const onEntry = (entry: LogEntry) => prompt?.show(entry);
  const link = new GameLink(search, { onEntry, storage: historyStorage });
  try {
    await awaitGame(link);
    await link.catchUp();
    const { log } = link.remote;
    for (let back = Math.min(log.size, RECENT_LINES); back > 0; back--)
      process.stdout.write(formatEntry(log.at(-back)!));
    print(`Attached to ${describeGame(link.target!.game)}`);
    print('Tab completes, Ctrl+C cancels a job, and Ctrl+D leaves.');
    prompt = openPrompt(link);
    await Promise.race([once(prompt.input, 'close'), link.keepUp()]);
    print('');
    return STATUS.ok;
  } finally {
    link.close();
    prompt?.input.close();
  }
}
