import type { ConsoleProviderProps } from '../state/provider';
import { useView, ViewContext } from '../state/view-context';

/** Gives a console to the hooks inside it. */
export function ConsoleProvider({ console: given, children }: ConsoleProviderProps) {
  return <ViewContext.Provider value={useView(given)}>{children}</ViewContext.Provider>;
}
