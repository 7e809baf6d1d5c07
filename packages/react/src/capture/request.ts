import { realTime } from '@tilde-console/core';
import { safeAddress } from './address';
import type { Recorder } from './recorder';

export const FIRST_BAD_STATUS = 400;

/** A request that is under way. Only its first outcome counts. */
export interface WatchedRequest {
  answered(status: number): void;
  failed(outcome: string): void;
}

/** The text of a string or a URL. Anything else would have its `toString` run a second time. */
export const textOf = (value: unknown) =>
  typeof value === 'string' || value instanceof URL ? String(value) : undefined;

/** Nothing, for one that a sink makes of a captured line: its failure would be another such line. */
export function watchRequest(
  recorder: Recorder,
  method: string,
  address: string | undefined,
): WatchedRequest | undefined {
  if (recorder.shared.writing || !recorder.wants('error')) return undefined;
  const target = address === undefined ? '(an unknown address)' : safeAddress(address);
  const subject = `${method.toUpperCase()} ${target}`;
  const startedAt = realTime.now();
  let isSettled = false;

  function failed(outcome: string) {
    if (isSettled) return;
    isSettled = true;
    recorder.reportFailure(subject, `${outcome} (${Math.round(realTime.now() - startedAt)} ms)`);
  }

  function answered(status: number) {
    if (status >= FIRST_BAD_STATUS) failed(String(status));
    else recorder.shared.limit.succeeded(subject);
  }

  return { answered, failed };
}
