import type { LogEntry } from './entry';

export type Sink = (entry: LogEntry) => unknown;

/**
 * A sink that does not hear what it logs itself, and whose first failure alone is reported: either
 * would otherwise feed the log without end.
 */
export function guardSink(sink: Sink, report: (error: unknown) => void): Sink {
  let [busy, failed] = [false, false];
  function fail(error: unknown) {
    if (failed) return;
    failed = true;
    report(error);
  }
  return (entry) => {
    if (busy) return;
    busy = true;
    try {
      const result = sink(entry);
      if (result instanceof Promise) result.catch(fail);
    } catch (error) {
      fail(error);
    }
    busy = false;
  };
}
