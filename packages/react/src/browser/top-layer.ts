/** Follows shadow roots down to the element that a document's property only gives the host of. */
export function deepest(
  name: 'activeElement' | 'pointerLockElement' | 'fullscreenElement',
): HTMLElement | undefined {
  let element = document[name];
  while (element?.shadowRoot?.[name]) element = element.shadowRoot[name];
  return (element ?? undefined) as HTMLElement | undefined;
}

/** The fullscreen element, if it draws none of its children, so that a console cannot go inside it. */
export function bareFullscreen(): HTMLElement | undefined {
  const full = deepest('fullscreenElement');
  return full?.matches('canvas, video, img, iframe') ? full : undefined;
}

/** The last modal dialog that is open. A test's DOM may not know `:modal`, so it is asked last. */
export const modalDialog = () =>
  [...document.querySelectorAll('dialog[open]')].filter((dialog) => dialog.matches(':modal')).pop();

/** `contains`, through shadow roots too. */
export const encloses = (outer: Element, inner: Element | undefined): boolean =>
  !!inner && (outer.contains(inner) || encloses(outer, (inner.getRootNode() as ShadowRoot).host));

/** Puts an element above all else in the top layer, where no ancestor clips or transforms it. */
export function raise(element: HTMLElement) {
  if (!element.showPopover || !element.isConnected) return;
  element.popover = 'manual';
  element.togglePopover(false);
  element.showPopover();
}
