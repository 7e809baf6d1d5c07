import type { ExecuteOptions, ExecuteResult } from '@tilde-console/core';
import { MAX_REQUEST } from '../protocol/limits';
import type { Of, Request } from '../protocol/messages';

/** How many commands may wait for a connection. */
const MAX_QUEUED = 10_000;

interface Run {
  request: Of<Request, 'run'>;
  /** It has been on a wire, so the server may have run it. */
  sent?: boolean;
  cancelled?: boolean;
  finish(result: ExecuteResult): void;
}

interface Needs {
  /** Sends a message if there is a connection with room for it, and says whether it did. */
  trySend(request: Request): boolean;
  report(error: string): void;
  /** A submitted line is ready for the history. Without a verdict, the server never saw it. */
  remember(line: string, secret?: boolean): void;
}

/** Commands on their way. Each runs at most once, and each caller hears how it ended. */
export function createRuns({ trySend, report, remember }: Needs) {
  const runs = new Map<number, Run>();
  /** What the current connection has not been sent yet, in order. */
  let queue: Request[] = [];
  let lastId = 0;

  function fail(run: Run, error: string) {
    if (run.request.echo && !run.sent) remember(run.request.text);
    report(error);
    run.finish({ ok: false, output: [], errors: [error] });
  }

  function pump() {
    for (let request; (request = queue[0]); queue.shift()) {
      const run = 'id' in request ? runs.get(request.id) : undefined;
      if (!run) continue;
      if (!trySend(request)) return;
      run.sent = true;
    }
  }

  function cancel(run: Run) {
    if (!run.sent) return run.finish({ ok: false, output: [], errors: ['Cancelled.'] });
    run.cancelled = true;
    queue.push({ type: 'cancel', id: run.request.id });
    pump();
  }

  return {
    pump,

    /** `refusal` says why nothing can be sent any more. */
    start: (
      text: string,
      { signal, editor, file }: ExecuteOptions,
      echo: boolean,
      refusal?: string,
    ) =>
      new Promise<ExecuteResult>((resolve) => {
        const request = {
          type: 'run',
          id: ++lastId,
          text,
          echo,
          editor,
          file: file?.slice(-256),
        } as const;
        const onAbort = () => cancel(run);
        const run: Run = {
          request,
          finish(result) {
            runs.delete(request.id);
            signal?.removeEventListener('abort', onAbort);
            resolve(result);
          },
        };
        if (JSON.stringify(request).length > MAX_REQUEST)
          refusal = `A remote command may have ${MAX_REQUEST} characters.`;
        if (runs.size >= MAX_QUEUED) refusal = `${MAX_QUEUED} commands are waiting already.`;
        if (refusal) return fail(run, `Not run: ${refusal}`);
        if (signal?.aborted) return cancel(run);
        signal?.addEventListener('abort', onAbort);
        runs.set(request.id, run);
        queue.push(request);
        pump();
      }),

    started(id: number, secret: boolean) {
      const run = runs.get(id);
      if (run) remember(run.request.text, secret);
    },
    finish: (id: number, result: ExecuteResult) => runs.get(id)?.finish(result),

    /** A server that knows this client tells repeats apart. Any other must not be sent them. */
    connected(resumed: boolean) {
      for (const run of runs.values()) {
        if (run.sent && !resumed)
          fail(run, 'The connection was lost, and the command may or may not have run.');
      }
      queue = [...runs.values()].map(({ request, cancelled }) =>
        cancelled ? { type: 'cancel', id: request.id } : request,
      );
      pump();
    },

    failAll(reason: string) {
      for (const run of runs.values())
        fail(run, `${run.sent ? 'The command may or may not have run' : 'Not run'}: ${reason}`);
      queue = [];
    },
  };
}
