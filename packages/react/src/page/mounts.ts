// What `mountConsole` has put on the page. A module that is hot-reloaded mounts again, and never unmounts.
import { type ConsoleView, keyName } from '@tilde-console/core';
import { type HostKeys, toggleKeysOf } from './key-choice';
import { sharedIn } from './shared';

type Container = Element | ShadowRoot;

interface Placement extends HostKeys {
  container?: Container;
  mode?: string;
}

interface Mount {
  container: Container;
  view: ConsoleView;
  /** What opens it. Two consoles in one container that the same keys open cannot both be meant. */
  keys: string;
  isInline: boolean;
  unmount(): void;
}

type Showing = Omit<Mount, 'unmount'>;

/** A reloaded module may write its markup again, and then only the id of its container is the same. */
function isSamePlace(earlier: Container, later: Container): boolean {
  if (earlier === later) return true;
  // The default container, before and after the page has a body.
  if (earlier === document.documentElement && later === document.body) return true;
  const { id } = earlier as Partial<Element>;
  return !!id && id === (later as Partial<Element>).id && !earlier.isConnected && later.isConnected;
}

/** Different consoles that no key opens, such as two inline ones, may well be meant to stand side by side. */
function takesPlaceOf(later: Showing, earlier: Showing): boolean {
  const isShownAlike = later.isInline === earlier.isInline && later.keys === earlier.keys;
  const isRival = later.keys !== '' || later.view === earlier.view;
  return isShownAlike && isRival && isSamePlace(earlier.container, later.container);
}

/**
 * Calls `show` with a new element in the container, after unmounting the console whose place this one
 * takes. Returns the function that unmounts it, which does nothing the second time.
 */
export function mountAt(
  view: ConsoleView,
  placement: Placement,
  show: (home: HTMLElement) => () => void,
): () => void {
  // A script in <head> finds no body, and cannot wait: the first to listen for keys is the one that can keep them.
  const { container = document.body ?? document.documentElement } = placement;
  const isInline = placement.mode === 'inline';
  const keys = isInline ? '' : toggleKeysOf(placement).map(keyName).sort().join(' ');
  const showing = { container, view, keys, isInline };
  const mounts = sharedIn<Set<Mount>>(window, 'mounts').ensure(() => new Set());
  for (const earlier of [...mounts]) if (takesPlaceOf(showing, earlier)) earlier.unmount();

  const home = document.createElement('div');
  home.className = 'tilde-home';
  container.append(home);
  const remove = show(home);

  function unmount() {
    const wasMounted = mounts.delete(mount);
    if (!wasMounted) return;
    remove();
    home.remove();
  }

  const mount = { ...showing, unmount };
  mounts.add(mount);
  return unmount;
}
