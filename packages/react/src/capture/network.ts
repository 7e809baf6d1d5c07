import { together } from '../page/listen';
import { captureFetch } from './fetch';
import type { Recorder } from './recorder';
import { captureWebSocket } from './web-socket';
import { captureXhr } from './xhr';

/** Wraps whichever ways to the network there are. Returns the function that stops it. */
export function captureNetwork(given: Recorder): () => void {
  const { networkWatchers } = given.shared;
  // Of several captures into one log, the oldest speaks.
  const recorder: Recorder = {
    ...given,
    wants: (level) => networkWatchers.values().next().value === given && given.wants(level),
  };
  networkWatchers.add(given);
  const stops: (() => void)[] = [() => networkWatchers.delete(given), captureFetch(recorder)];
  if ('XMLHttpRequest' in globalThis) stops.push(captureXhr(recorder));
  if ('WebSocket' in globalThis) stops.push(captureWebSocket(recorder));
  return together(...stops);
}
