import type { ConsoleView } from '@tilde-console/core';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { DevConsole } from './dev-console';
import type { DevConsoleProps } from './props';

/** The props of `<DevConsole>`, and where `mountConsole` puts it. */
export interface MountOptions extends Omit<DevConsoleProps, 'console'> {
  /** Where to put it: `document.body` by default. An inline console fills it. */
  container?: Element | ShadowRoot;
}

/** Shows a console in a game that does not use React itself. Returns the function that removes it. */
export function mountConsole(
  con: ConsoleView,
  { container = document.body, ...props }: MountOptions = {},
): () => void {
  const home = document.createElement('div');
  home.className = 'tilde-home';
  container.append(home);
  const root = createRoot(home);
  flushSync(() => root.render(<DevConsole {...props} console={con} />));
  return () => {
    root.unmount();
    home.remove();
  };
}
