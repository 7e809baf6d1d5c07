import type { ConsoleView } from '@tilde-console/core';
import { useInsertionEffect, useRef } from 'react';
import { captureConsole, type CaptureOptions } from '../capture/capture-console';

/** The captures that a render has started, and that no effect has taken over yet. */
const provisional = new Map<ConsoleView, { json: string; stop(): void }>();

/** A render may be thrown away, so this ends by itself unless its commit follows in the same task. */
function startProvisionally(view: ConsoleView, json: string) {
  if (provisional.has(view) || typeof document === 'undefined') return;
  provisional.set(view, { json, stop: captureConsole(view, JSON.parse(json)) });
  queueMicrotask(() => {
    provisional.get(view)?.stop();
    provisional.delete(view);
  });
}

function takeOver(view: ConsoleView, json: string): () => void {
  const started = provisional.get(view);
  if (started?.json !== json) return captureConsole(view, JSON.parse(json));
  provisional.delete(view);
  return started.stop;
}

/**
 * Runs `captureConsole` on a view, while `options` ask for it. It starts before any effect of a sibling:
 * React runs insertion effects first, and Preact, which does not, commits in the task of its render.
 */
export function useCapture(view: ConsoleView, options: boolean | CaptureOptions | undefined) {
  // As text, so that an object literal does not undo and redo the capture at each render.
  const json = options && JSON.stringify(options === true ? {} : options);
  const hasMounted = useRef(false);
  if (json && !hasMounted.current) startProvisionally(view, json);
  useInsertionEffect(() => {
    hasMounted.current = true;
    if (json) return takeOver(view, json);
  }, [view, json]);
}
