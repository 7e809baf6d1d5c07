import type { ExecuteResult } from '@tilde-console/core';
import { setTimeout as sleep } from 'node:timers/promises';
import type { GameLink } from '../client/game-link';
import { firstThatFit, MAX_REPLY, shorten, shortenValue } from './bounds';
import { replyWith, type Tool } from './tool';

/** Under the minute after which most clients give up by themselves. */
export const DEFAULT_SECONDS = 30;
/** A page that is stuck in a loop cannot even answer that its job was cancelled. */
const CANCEL_MS = 2000;

/** Runs text with its data. The job is cancelled after `seconds`, or when the client gives up. */
export async function runWithin(
  link: GameLink,
  text: string,
  seconds: number,
  signal: AbortSignal,
) {
  const job = new AbortController();
  const cancel = () => job.abort();
  if (signal.aborted) cancel();
  signal.addEventListener('abort', cancel);
  const running = link.execute(text, { signal: job.signal, data: true });
  const after = (milliseconds: number) => sleep(milliseconds, undefined, { ref: false });
  const inTime = await Promise.race([running, after(seconds * 1000)]);
  if (inTime) return inTime;

  cancel();
  const { errors = [], ...rest } = (await Promise.race([running, after(CANCEL_MS)])) ?? {};
  const reason = `The job was cancelled, since it had not ended after ${seconds} s.`;
  return { output: [], ...rest, ok: false, errors: [reason, ...errors] } satisfies ExecuteResult;
}

function bounded(result: ExecuteResult) {
  const shortLines = (lines: string[]) => lines.map((line) => shorten(line));
  const parts = {
    output: firstThatFit(shortLines(result.output), MAX_REPLY * 0.35),
    errors: firstThatFit(shortLines(result.errors), MAX_REPLY * 0.15),
    value: shortenValue(result.value, MAX_REPLY * 0.3),
    emitted: firstThatFit(result.emitted ?? [], MAX_REPLY * 0.2),
  };
  const cutParts = (Object.keys(parts) as (keyof typeof parts)[]).filter(
    (part) => result[part] && JSON.stringify(parts[part]) !== JSON.stringify(result[part]),
  );
  if (result.cut) cutParts.push('value', 'emitted');
  const cut = `Not all of these is here: ${[...new Set(cutParts)].join(', ')}. Ask for less, or read the output with "log".`;
  return { ok: result.ok, ...parts, ...(cutParts.length > 0 && { cut }) };
}

export const run: Tool<{ statements: string; timeout?: number }> = {
  description:
    'Run console statements in the running game, separated by ";" or new lines. "speed 9" sets a cvar, "speed" reads it, "spawn crate 3" calls a command, and "wait 60" waits for frames. Gives what they printed, the last value, and what they emitted. Find the names with "list".',
  properties: {
    statements: { type: 'string' },
    timeout: {
      type: 'number',
      exclusiveMinimum: 0,
      maximum: 600,
      description: `Seconds after which the job is cancelled. ${DEFAULT_SECONDS} by default.`,
    },
  },
  required: ['statements'],
  isReadOnly: false,
  async call(session, { statements, timeout = DEFAULT_SECONDS }, signal) {
    await session.reach();
    const result = await runWithin(session.link, statements, timeout, signal);
    return replyWith(bounded(result), !result.ok);
  },
};
