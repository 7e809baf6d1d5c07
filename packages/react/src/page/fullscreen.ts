import { deepest } from './elements';

/** A request that is under way. A second would be refused, since the first used up the gesture. */
let pendingRequest: Promise<void> | undefined;

const ignoreRefusal = () => undefined;

/** The fullscreen element, if it draws none of its children, so that a console cannot go inside it. */
export function bareFullscreen(): HTMLElement | undefined {
  const full = deepest('fullscreenElement');
  return full?.matches('canvas, video, img, iframe') ? full : undefined;
}

/** Where the browser will not stack one fullscreen element on another, leaves fullscreen instead. */
async function stackPageOnTop() {
  await document.documentElement
    .requestFullscreen()
    .catch(() => document.exitFullscreen().catch(ignoreRefusal));
  pendingRequest = undefined;
}

/**
 * All outside a fullscreen element is inert. Making the page fullscreen on top of a bare canvas
 * lifts that, while the canvas goes on filling the screen behind.
 */
export function coverBareFullscreen() {
  const covered = bareFullscreen();
  if (covered) pendingRequest ??= stackPageOnTop();

  return {
    /** Gives the screen back, and then calls `onUncovered`: at once, if nothing was covered. */
    uncover(onUncovered: () => void) {
      if (covered && document.fullscreenElement === document.documentElement)
        document.exitFullscreen().then(onUncovered, ignoreRefusal);
      else onUncovered();
    },
  };
}
