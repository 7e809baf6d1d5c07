/** The last modal dialog that is open. A test's DOM may not know `:modal`, so it is asked last. */
export const topModalDialog = () =>
  [...document.querySelectorAll('dialog[open]')].filter((dialog) => dialog.matches(':modal')).pop();

/** Puts an element above all else in the top layer, where no ancestor clips or transforms it. */
export function raise(element: HTMLElement) {
  if (!element.showPopover || !element.isConnected) return;
  element.popover = 'manual';
  element.togglePopover(false);
  element.showPopover();
}
