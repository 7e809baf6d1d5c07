import { type ConsoleView, getDefaultConsole, type TildeConsole } from '@tilde-console/core';
import { createContext, type ReactNode, useContext, useMemo } from 'react';
import { createUi, type Ui } from './ui';

/** The built-in colour themes. */
export type Theme = 'dark' | 'light' | 'classic' | 'high-contrast';

export interface ConsoleProviderProps {
  /** Else that of the nearest provider, else `getDefaultConsole()`. */
  console?: ConsoleView;
  /** `'dark'` by default. A user's `con_theme` wins over it. */
  theme?: Theme;
  children?: ReactNode;
}

const UiContext = createContext<Ui | undefined>(undefined);
export const ThemeContext = createContext<Theme>('dark');
let defaultUi: Ui | undefined;

export const useUi = (): Ui =>
  useContext(UiContext) ?? (defaultUi ??= createUi(getDefaultConsole()));

/** Gives a console to the hooks and parts inside it, which share one filter and one prompt. */
export function ConsoleProvider({ console: given, theme, children }: ConsoleProviderProps) {
  const outer = useContext(UiContext);
  const outerTheme = useContext(ThemeContext);
  const view = given ?? outer?.view ?? getDefaultConsole();
  const ui = useMemo(() => createUi(view), [view]);
  return (
    <UiContext.Provider value={ui}>
      <ThemeContext.Provider value={theme ?? outerTheme}>{children}</ThemeContext.Provider>
    </UiContext.Provider>
  );
}

/** The nearest provider's console, else the default one. Throws if it is a remote one. */
export function useConsole(): TildeConsole {
  const { view } = useUi();
  if ('cvar' in view) return view as TildeConsole;
  throw new Error(
    'useConsole, useCvars and useCommand need a local console, and this provider has a remote one.',
  );
}
