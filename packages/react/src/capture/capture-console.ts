import type { ConsoleView, LogLevel } from '@tilde-console/core';
import { captureAssets } from './assets';
import { captureMethods } from './console-methods';
import { capturePageFaults } from './page-faults';
import { captureNetwork } from './network';
import { createRecorder } from './recorder';
import { together } from '../page/listen';

/** What `captureConsole` takes, and where it goes. */
export interface CaptureOptions {
  /** The levels to take. All by default. What the browser itself reports counts as `'error'`. */
  levels?: readonly LogLevel[];
  /** The channel of the entries. By default `'net'` for failed loads and requests, and else `'browser'`. */
  channel?: string;
  /** Also logs each `fetch`, `XMLHttpRequest` and `WebSocket` that fails, for which it wraps them. */
  network?: boolean;
}

/**
 * Feeds `console.*`, uncaught errors, rejections, failed loads, policy violations and lost WebGL
 * contexts into the log. The browser's own console still gets them. Returns the function that undoes it.
 */
export function captureConsole(
  { log }: Pick<ConsoleView, 'log'>,
  options: CaptureOptions = {},
): () => void {
  const recorder = createRecorder(log, options.levels, options.channel);
  const stops = [recorder.stop, captureMethods(recorder)];
  // Node has no such events.
  if ('addEventListener' in globalThis) {
    stops.push(capturePageFaults(recorder));
    if (recorder.wants('error')) stops.push(captureAssets(recorder));
  }
  if (options.network && recorder.wants('error')) stops.push(captureNetwork(recorder));
  return together(...stops);
}
