import { type ConsoleView, getDefaultConsole } from '@tilde-console/core';
import { createContext, useContext } from 'react';

/** Apart from the interface's state, so that the hooks which register names need none of that. */
export const ViewContext = createContext<ConsoleView | undefined>(undefined);

/** The console that is given, else the nearest provider's, else the default one. */
export function useView(given?: ConsoleView): ConsoleView {
  const nearest = useContext(ViewContext);
  return given ?? nearest ?? getDefaultConsole();
}
