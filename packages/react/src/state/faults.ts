import type { ConsoleView } from '@tilde-console/core';

/** Several parts meet the same fault, and so does each retry. */
const reportedCauses = new WeakMap<ConsoleView, Set<string>>();

function isFirstReport(view: ConsoleView, cause: string): boolean {
  const causes = reportedCauses.get(view) ?? new Set();
  reportedCauses.set(view, causes);
  if (causes.has(cause)) return false;
  causes.add(cause);
  return true;
}

/** Logs what the interface threw, once for each cause. It never throws, though the view may. */
export function reportFault(view: ConsoleView, subject: string, error: unknown) {
  try {
    if (isFirstReport(view, String(error)))
      view.log.channel('console').error('%s failed:', subject, error);
  } catch {
    console.error('Tilde: %s failed:', subject, error);
  }
}

/** Gives a clean-up that reports what it would have thrown. */
export type Safely = (cleanUp: () => void) => () => void;

/**
 * For each clean-up that calls the view. When the host unmounts a part, the part's boundary goes
 * with it, and React would throw the error at the host.
 */
export function cleanUpsOf(view: ConsoleView): Safely {
  return (cleanUp) => () => {
    try {
      cleanUp();
    } catch (error) {
      reportFault(view, 'A clean-up', error);
    }
  };
}
