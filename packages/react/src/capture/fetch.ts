import { aroundCalls, patch } from './patch';
import type { Recorder } from './recorder';
import { textOf, watchRequest } from './request';

const nameOf = (error: unknown) => (error as Error | undefined)?.name;

/** Nothing, if the arguments cannot be read, which `fetch` reports itself. */
function readCall([input, init]: unknown[]) {
  try {
    const request = globalThis.Request && input instanceof Request ? input : undefined;
    const { method = request?.method, signal = request?.signal } = (init ?? {}) as RequestInit;
    return { method: textOf(method) ?? 'GET', address: request?.url ?? textOf(input), signal };
  } catch {
    return undefined;
  }
}

/** Returns the function that stops it. */
export function captureFetch(recorder: Recorder): () => void {
  const wrap = aroundCalls((call, args) => {
    const result = call();
    const asked = recorder.wants('error') && result instanceof Promise && readCall(args);
    const request = asked && watchRequest(recorder, asked.method, asked.address);
    if (!request) return result;
    // The game gets the derived promise, so a rejection that it ignores is still unhandled, and once.
    return result.then(
      (response?: Response) => {
        request.answered(response?.status ?? 0);
        return response;
      },
      (error: unknown) => {
        // Never the error's message, which may quote the whole address.
        if (nameOf(error) === 'TimeoutError') request.failed('timed out');
        else if (!asked.signal?.aborted && nameOf(error) !== 'AbortError') request.failed('failed');
        throw error;
      },
    );
  });
  return patch(globalThis, 'fetch', wrap);
}
