import { decodeCfg, type ExecuteResult } from '@tilde-console/core';
import { readFile } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { execFile } from '../client/exec-file';
import { GameLink } from '../client/game-link';
import type { Search } from '../client/games';
import { replayFile } from '../client/replay-file';
import { printResult } from './output';
import { STATUS } from './status';

/** The most that a game takes as an upload. */
const MAX_FILE_BYTES = 256 * 1024 * 1024;

type Job = (link: GameLink, how: { signal: AbortSignal; data: boolean }) => Promise<ExecuteResult>;

/** Runs jobs one after another, and prints each result. Ctrl+C cancels the one that runs, and ends. */
async function runJobs(search: Search, asJson: boolean, jobs: Job[] | AsyncIterable<Job>) {
  const link = new GameLink(search);
  let status: number = STATUS.ok;
  try {
    await link.reach();
    for await (const job of jobs) {
      await link.reach();
      const interrupted = new AbortController();
      const interrupt = () => interrupted.abort();
      process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
      const result = await job(link, { signal: interrupted.signal, data: asJson });
      process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
      printResult(result, asJson);
      if (interrupted.signal.aborted) return STATUS.interrupted;
      if (!result.ok) status = STATUS.failed;
    }
    return status;
  } finally {
    link.close();
  }
}

export const runStatements = (search: Search, text: string, asJson: boolean) =>
  runJobs(search, asJson, [(link, how) => link.execute(text, how)]);

async function readCfg(path: string): Promise<string> {
  try {
    return decodeCfg(await readFile(path), { maxBytes: MAX_FILE_BYTES });
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? 'there is no such file' : message;
    throw new Error(`Cannot read ${path}: ${reason}.`, { cause });
  }
}

export async function runFile(search: Search, name: string, asJson: boolean) {
  const text = await readCfg(name);
  return runJobs(search, asJson, [(link, how) => execFile(link, { name, text }, how)]);
}

export async function runRecording(search: Search, name: string, asJson: boolean) {
  const text = await readCfg(name);
  return runJobs(search, asJson, [(link, how) => replayFile(link, { name, text }, how)]);
}

async function* pipedLines(): AsyncIterable<Job> {
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity }))
    if (line.trim()) yield (link, how) => link.execute(line, how);
}

/** The prompt without a terminal: each line runs as it comes. */
export const runPipedLines = (search: Search, asJson: boolean) =>
  runJobs(search, asJson, pipedLines());
