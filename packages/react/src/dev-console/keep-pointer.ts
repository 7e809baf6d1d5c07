import type { SyntheticEvent } from 'react';

/** The host's own panels are left alone: their menus and dialogs may listen on the document. */
function stopInConsole(event: SyntheticEvent) {
  const owner = (event.target as Element).closest('.tilde, .tilde-host-panel');
  if (owner?.matches('.tilde')) event.stopPropagation();
}

/**
 * For the layer's parent in React: a press on the console must not shoot, lock the pointer or be
 * cancelled by the game. Releases pass, since the game may have seen the press.
 */
export const KEEP_POINTER = {
  onPointerDown: stopInConsole,
  onMouseDown: stopInConsole,
  onClick: stopInConsole,
  onDoubleClick: stopInConsole,
  onAuxClick: stopInConsole,
  onContextMenu: stopInConsole,
  onWheel: stopInConsole,
  onTouchStart: stopInConsole,
  onTouchMove: stopInConsole,
};
