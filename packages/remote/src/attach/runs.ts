import type { ExecuteOptions, ExecuteResult } from '@tilde-console/core';
import type { Of } from '../protocol/fields';
import { type Json, writeRequest } from '../protocol/messages';
import { MAX_NAME } from '../protocol/limits';
import type { Reply } from '../protocol/replies';
import type { Request } from '../protocol/requests';
import type { TrySend } from './line';

/** How many commands may wait for a connection. */
const MAX_QUEUED = 10_000;

interface Run {
  id: number;
  text: string;
  /** It was submitted as a line, to be echoed and kept in the history. */
  echo: boolean;
  wantsData: boolean;
  /** What a server that has not answered is sent: the command, or else its cancelling. */
  request?: Json<Request>;
  /** It has been on a wire, so the server may have run it. */
  sent?: boolean;
  finish(result: ExecuteResult): void;
}

interface Needs {
  trySend: TrySend;
  /** Why nothing can be sent any more, if that is so. */
  whyClosed(): string | undefined;
  report(error: string): void;
  /** A submitted line is ready for the history. Without a verdict, the server never saw it. */
  remember(line: string, secret?: boolean): void;
}

/** A server that knows nothing of data sends no `emitted`, so all of it was left out. */
function dataOf({ value, emitted, cut }: Of<Reply, 'result'>): Partial<ExecuteResult> {
  if (!emitted) return { cut: true };
  const events = emitted.map(({ name, data }) => ({ name, data }));
  return { value, emitted: events, ...(cut && { cut }) };
}

/** Commands on their way. Each runs at most once, and each caller hears how it ended. */
export function createRuns({ trySend, whyClosed, report, remember }: Needs) {
  const runs = new Map<number, Run>();
  /** What the current connection has not been sent yet, in order. */
  let queue: { run: Run; request: Json<Request> }[] = [];
  let lastId = 0;

  function fail(run: Run, error: string) {
    if (run.echo && !run.sent) remember(run.text);
    report(error);
    run.finish({ ok: false, output: [], errors: [error] });
  }

  function pump() {
    while (queue.length) {
      const { run, request } = queue[0]!;
      if (runs.has(run.id)) {
        if (!trySend(request)) return;
        run.sent = true;
      }
      queue.shift();
    }
  }

  function send(run: Run, request: Json<Request>) {
    run.request = request;
    runs.set(run.id, run);
    queue.push({ run, request });
    pump();
  }

  function cancel(run: Run) {
    if (run.sent) send(run, writeRequest({ type: 'cancel', id: run.id }));
    else run.finish({ ok: false, output: [], errors: ['Cancelled.'] });
  }

  function begin(run: Run, { signal, editor, drag, file, data }: ExecuteOptions) {
    const { id, text, echo } = run;
    const refusal =
      runs.size >= MAX_QUEUED ? `${MAX_QUEUED} commands are waiting already.` : whyClosed();
    if (refusal) return fail(run, `Not run: ${refusal}`);
    if (signal?.aborted) return cancel(run);
    let request;
    try {
      const fileName = typeof file === 'string' ? file.slice(-MAX_NAME) : undefined;
      request = writeRequest({
        type: 'run',
        id,
        text,
        echo,
        editor: !!editor,
        drag,
        data: data ? true : undefined,
        file: fileName,
      });
    } catch (error) {
      return fail(run, `Not run: ${(error as Error).message}`);
    }
    send(run, request);
  }

  return {
    pump,

    start: (text: string, options: ExecuteOptions, echo: boolean) =>
      new Promise<ExecuteResult>((resolve) => {
        const onAbort = () => cancel(run);
        const run: Run = {
          id: ++lastId,
          text,
          echo,
          wantsData: !!options.data,
          finish(result) {
            runs.delete(run.id);
            options.signal?.removeEventListener('abort', onAbort);
            resolve(options.data ? { value: undefined, emitted: [], ...result } : result);
          },
        };
        options.signal?.addEventListener('abort', onAbort);
        begin(run, options);
      }),

    started(id: number, secret: boolean) {
      const run = runs.get(id);
      if (run) remember(run.text, secret);
    },
    finish(reply: Of<Reply, 'result'>) {
      const run = runs.get(reply.id);
      const { ok, output, errors } = reply;
      run?.finish({ ok, output, errors, ...(run.wantsData && dataOf(reply)) });
    },

    /** A server that knows this client tells repeats apart. Any other must not be sent them. */
    connected(resumed: boolean) {
      for (const run of runs.values()) {
        if (run.sent && !resumed)
          fail(run, 'The connection was lost, and the command may or may not have run.');
      }
      queue = [...runs.values()].map((run) => ({ run, request: run.request! }));
      pump();
    },

    failAll(reason: string) {
      for (const run of runs.values())
        fail(run, `${run.sent ? 'The command may or may not have run' : 'Not run'}: ${reason}`);
      queue = [];
    },
  };
}
