import type { ConsoleView } from '@tilde-console/core';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { HandOver } from '../page/hand-over';
import { mountAt } from '../page/mounts';
import { DevConsole } from './dev-console';
import type { DevConsoleProps } from './props';
import { HandOverContext } from './use-hand-over';

/** The props of `<DevConsole>`, and where `mountConsole` puts it. */
export interface MountOptions extends Omit<DevConsoleProps, 'console'> {
  /** Where to put it: `document.body` by default. An inline console fills it. */
  container?: Element | ShadowRoot;
}

/** The lazy entry adds `handOver`. It loads the windows of its own release, so that is no public option. */
type RenderOptions = MountOptions & { handOver?: HandOver };

/** Draws a console in `home`. Returns the function that empties it. */
export function renderConsole(
  con: ConsoleView,
  { handOver, ...props }: RenderOptions,
  home: HTMLElement,
): () => void {
  const root = createRoot(home);
  flushSync(() =>
    root.render(
      <HandOverContext.Provider value={handOver}>
        <DevConsole {...props} console={con} />
      </HandOverContext.Provider>,
    ),
  );
  return () => root.unmount();
}

/**
 * Shows a console in a game that does not use React itself. It replaces an earlier one with the same
 * container and toggle keys, as after a hot reload. Returns the function that removes it.
 */
export function mountConsole(con: ConsoleView, options: MountOptions = {}): () => void {
  return mountAt(con, options, (home) => renderConsole(con, options, home));
}
