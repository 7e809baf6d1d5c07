import { together } from '../page/listen';
import { aroundCalls, patch } from './patch';
import type { Recorder } from './recorder';
import { textOf, type WatchedRequest, watchRequest } from './request';

interface Exchange {
  method: string;
  address: string | undefined;
  request?: WatchedRequest;
  /** The one before it, if that ended without a status and its last event is still to come. */
  ending?: WatchedRequest;
}

const DONE = 4;
const OUTCOMES: Record<string, string> = { error: 'failed', timeout: 'timed out' };

/** Returns the function that stops it. */
export function captureXhr(recorder: Recorder): () => void {
  const exchanges = new WeakMap<XMLHttpRequest, Exchange>();

  function takeStatus(xhr: XMLHttpRequest) {
    if (xhr.readyState === DONE && xhr.status) exchanges.get(xhr)?.request?.answered(xhr.status);
  }

  function onEnd({ type, target }: Event) {
    const xhr = target as XMLHttpRequest;
    const exchange = exchanges.get(xhr)!;
    const request = exchange.ending ?? exchange.request;
    if (type === 'load') takeStatus(xhr);
    else if (OUTCOMES[type]) request?.failed(OUTCOMES[type]);
    if (xhr.readyState === DONE) exchange.request = undefined;
    exchange.ending = undefined;
  }

  // A game's handler may come before ours, and open the same object again to retry.
  const open = aroundCalls((call, [method, address], xhr: XMLHttpRequest) => {
    if (!recorder.wants('error')) return call();
    const before = exchanges.get(xhr);
    const ending = before && xhr.readyState === DONE && !xhr.status ? before.request : undefined;
    if (before) takeStatus(xhr);
    else
      for (const type of ['load', 'error', 'timeout', 'abort']) xhr.addEventListener(type, onEnd);
    exchanges.set(xhr, { method: textOf(method) ?? 'GET', address: textOf(address), ending });
    return call();
  });

  const send = aroundCalls((call, _args, xhr: XMLHttpRequest) => {
    const exchange = exchanges.get(xhr);
    if (exchange) exchange.request ??= watchRequest(recorder, exchange.method, exchange.address);
    try {
      return call();
    } catch (error) {
      // A synchronous request throws, and has no `error` event.
      if ((error as Error).name === 'NetworkError') exchange?.request?.failed('failed');
      throw error;
    }
  });

  const { prototype } = XMLHttpRequest;
  return together(patch(prototype, 'open', open), patch(prototype, 'send', send));
}
