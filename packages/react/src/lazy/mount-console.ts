import type { ConsoleView } from '@tilde-console/core';
import type { MountOptions } from '../standalone/mount-console';
import { captureConsole } from '../capture/capture-console';
import { watchPresses } from '../page/last-press';
import { mountAt } from '../page/mounts';
import { loadWindows } from './load-windows';
import { createStandIn } from './stand-in';

function mountLazily(con: ConsoleView, options: MountOptions, home: HTMLElement): () => void {
  const capture = options.captureConsole;
  const stopCapture = capture ? captureConsole(con, capture === true ? {} : capture) : undefined;
  // This also keeps the key router listening throughout, and so ahead of any engine that starts later.
  const stopWatching = watchPresses(window);
  let mounted = true;
  let loading = false;
  let unmountWindows: (() => void) | undefined;

  async function load() {
    if (loading) return;
    loading = true;
    try {
      const { mountConsole } = await loadWindows();
      if (!mounted) return;
      const late = { ...standIn.optionsNow(), container: home, captureConsole: false };
      unmountWindows = mountConsole(con, late);
      standIn.retire();
    } catch (error) {
      if (!mounted) return;
      loading = false;
      con.log.write({
        text: `The console could not be loaded. Open it to try again. ${String(error)}`,
        level: 'error',
        channel: 'console',
      });
      standIn.fail();
    }
  }

  home.style.display = 'contents';
  const standIn = createStandIn(con, options, { home, load });
  return () => {
    mounted = false;
    unmountWindows?.();
    standIn.stop();
    stopWatching();
    stopCapture?.();
  };
}

/**
 * Shows a console whose windows load when they are first needed. Key isolation, binds and capture work
 * from this call on. It replaces an earlier one with the same container and toggle keys, as after a
 * hot reload. Returns the function that removes it.
 */
export function mountConsole(con: ConsoleView, options: MountOptions = {}): () => void {
  return mountAt(con, options, (home) => mountLazily(con, options, home));
}
