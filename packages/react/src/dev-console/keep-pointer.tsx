import type { ReactNode, SyntheticEvent } from 'react';
import { createPortal } from 'react-dom';

/** The host's own panels are left alone: their menus and dialogs may listen on the document. */
function stopInConsole(event: SyntheticEvent) {
  const owner = (event.target as Element).closest('.tilde, .tilde-host-panel');
  if (owner?.matches('.tilde')) event.stopPropagation();
}

/**
 * For a parent of the windows: a press on the console must not shoot, lock the pointer or be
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

/** The handlers go inside the portal: on Preact, events bubble only through the page's own tree, in which the layer moves. */
export function drawInLayer(windows: ReactNode, layer: HTMLElement | undefined) {
  const guarded = (
    <div className="tilde-home" {...KEEP_POINTER}>
      {windows}
    </div>
  );
  return layer && createPortal(guarded, layer);
}
