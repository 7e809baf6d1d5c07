import type { TildeConsole } from '@tilde-console/core';
import { useView } from '../state/view-context';

/** The nearest provider's console, else the default one. Throws if it is a remote one. */
export function useConsole(): TildeConsole {
  const view = useView();
  if ('cvar' in view) return view as TildeConsole;
  throw new Error(
    'useConsole, useCvars and useCommand need a local console, and this provider has a remote one.',
  );
}
