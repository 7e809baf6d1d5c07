// Plain DOM with inline styles: a player's game may show no console, or a locked one.

const PLATE =
  'position:fixed;inset:auto 8px 8px;z-index:2147483647;width:fit-content;margin:0 auto;padding:8px;' +
  'display:flex;flex-wrap:wrap;align-items:center;gap:8px;border:1px solid #6e6e80;' +
  'color:#fff;background:#141414;font:13px/18px ui-monospace,Menlo,Consolas,monospace';
const BUTTON =
  'padding:6px 10px;border:0;color:#fff;background:#294a7a;font:inherit;text-decoration:none;cursor:pointer';
const FIELD = 'flex:1 0 100%;height:6em;color:#fff;background:#000;font:inherit';
/** Releases are let through, so that nothing stays held in the game. */
const PRESSES = ['pointerdown', 'mousedown', 'touchstart', 'click', 'keydown'];
/** A browser may read the file some time after the click. */
const ADDRESS_LIFETIME_MS = 60_000;

function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, style: string, text = '') {
  const made = document.createElement(tag);
  made.style.cssText = `all:revert;box-sizing:border-box;${style}`;
  made.textContent = text;
  return made;
}

function linkTo(file: File): HTMLAnchorElement {
  const link = element('a', BUTTON, 'Download');
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  return link;
}

function releaseLater({ href }: HTMLAnchorElement) {
  setTimeout(() => URL.revokeObjectURL(href), ADDRESS_LIFETIME_MS);
}

/** A sandbox blocks a download without a sign. */
export const mayBeSandboxed = () => window !== parent || origin === 'null';

export function startDownload(file: File) {
  const link = linkTo(file);
  link.click();
  releaseLater(link);
}

/** Shows a notice from which the report can be downloaded, or copied as text. Returns its remover. */
export function showOffer(message: string, file: File, text: string): () => void {
  const plate = element('div', PLATE);
  const status = element('span', '', message);
  const link = linkTo(file);
  const copy = element('button', BUTTON, 'Copy as text');
  const dismiss = element('button', BUTTON, 'Dismiss');
  const field = element('textarea', FIELD, text);
  plate.dataset.tilde = 'bug-report';
  status.role = 'alert';
  field.ariaLabel = 'The report as text';
  field.readOnly = true;

  function remove() {
    plate.remove();
    releaseLater(link);
  }

  // A sandbox refuses `navigator.clipboard`, but not the copying of a selection.
  copy.onclick = () => {
    plate.append(field);
    field.select();
    status.textContent = document.execCommand('copy')
      ? 'Copied.'
      : 'Copy the text from this field.';
  };
  dismiss.onclick = remove;
  for (const type of PRESSES) plate.addEventListener(type, (event) => event.stopPropagation());
  plate.append(status, link, copy, dismiss);

  // All else is inert while an element is fullscreen or a dialog is modal. A canvas draws no children.
  const front = [...document.querySelectorAll(':modal:not(canvas)')].at(-1);
  (front ?? document.body).append(plate);
  plate.popover = 'manual';
  plate.showPopover?.();
  return remove;
}
