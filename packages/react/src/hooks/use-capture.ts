import type { ConsoleView } from '@tilde-console/core';
import { useEffect } from 'react';
import { captureConsole, type CaptureOptions } from '../page/capture-console';

/** Feeds `console.*` and uncaught errors into a view's log, while `options` ask for it. */
export function useCapture(view: ConsoleView, options: boolean | CaptureOptions | undefined) {
  // As text, so that an object literal does not undo and redo the capture at each render.
  const json = options && JSON.stringify(options === true ? {} : options);
  useEffect(() => {
    if (json) return captureConsole(view, JSON.parse(json));
  }, [view, json]);
}
