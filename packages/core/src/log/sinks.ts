import type { LogEntry } from './entry';

interface Sink {
  receive(entry: LogEntry): unknown;
  busy?: boolean;
  failed?: boolean;
}

/**
 * Hands each message to every sink. A sink does not hear what it logs itself, and only its first
 * failure is reported: either would otherwise feed the log without end.
 */
export class Sinks {
  readonly all = new Set<Sink>();

  constructor(private readonly fail: (error: unknown) => void) {}

  add(receive: Sink['receive']): () => void {
    const sink = { receive };
    this.all.add(sink);
    return () => void this.all.delete(sink);
  }

  deliver(entry: LogEntry): void {
    for (const sink of this.all) {
      if (sink.busy) continue;
      sink.busy = true;
      try {
        const result = sink.receive(entry);
        if (result instanceof Promise) result.catch((error) => this.report(sink, error));
      } catch (error) {
        this.report(sink, error);
      }
      sink.busy = false;
    }
  }

  private report(sink: Sink, error: unknown) {
    if (sink.failed) return;
    sink.failed = true;
    this.fail(error);
  }
}
