import { type ConsoleView, getDefaultConsole } from '@tilde-console/core';
import { createContext, type ReactNode, useContext, useMemo } from 'react';
import { createUi, type Ui } from './ui';
import { useView, ViewContext } from './view-context';

/** The built-in colour themes. */
export type Theme = 'dark' | 'light' | 'classic' | 'high-contrast';

/** The props of `<ConsoleProvider>`. */
export interface ConsoleProviderProps {
  /** The console for all inside. By default, that of the nearest provider, else `getDefaultConsole()`. */
  console?: ConsoleView;
  /** `'dark'` by default. A user's `con_theme` wins over it. */
  theme?: Theme;
  /** The parts, and the components that use the hooks. */
  children?: ReactNode;
}

const UiContext = createContext<Ui | undefined>(undefined);
/** The theme that the host asked for. */
export const ThemeContext = createContext<Theme>('dark');
let defaultUi: Ui | undefined;

/** For parts that stand under no provider. */
function getDefaultUi(): Ui {
  defaultUi ??= createUi(getDefaultConsole());
  return defaultUi;
}

/** The console, and the state that the parts under the nearest provider share. */
export function useUi(): Ui {
  return useContext(UiContext) ?? getDefaultUi();
}

/** Gives a console to the hooks and parts inside it, which share one filter and one prompt. */
export function ConsoleProvider({ console: given, theme, children }: ConsoleProviderProps) {
  const outerTheme = useContext(ThemeContext);
  const view = useView(given);
  const ui = useMemo(() => createUi(view), [view]);
  return (
    <ViewContext.Provider value={view}>
      <UiContext.Provider value={ui}>
        <ThemeContext.Provider value={theme ?? outerTheme}>{children}</ThemeContext.Provider>
      </UiContext.Provider>
    </ViewContext.Provider>
  );
}
