// Questions about elements whose usual answers are wrong in a shadow root or a pop-out.

const TEXT_FIELDS =
  'textarea, select, input:not([type=checkbox], [type=radio], [type=range], [type=button], [type=submit], [type=color])';

/** An element's own window, which for a popped-out console is not the global one. */
export const windowOf = (node: Node) => node.ownerDocument!.defaultView!;

/** What an event is really aimed at, inside shadow roots too. It may be the window or the document. */
export const targetOf = (event: Event) => event.composedPath()[0] as HTMLElement;

/** Whether the keys that are pressed in an element are its own to act on. */
export function isTextField(element: HTMLElement): boolean {
  return element.isContentEditable || !!element.matches?.(TEXT_FIELDS);
}

/** Whether an element belongs to any console. */
export const isInConsole = (element: HTMLElement) => !!element.closest?.('.tilde');

/** Follows shadow roots down to the element that a document's property only gives the host of. */
export function deepest(
  name: 'activeElement' | 'pointerLockElement' | 'fullscreenElement',
  doc = document,
): HTMLElement | undefined {
  let element = doc[name];
  while (element?.shadowRoot?.[name]) element = element.shadowRoot[name];
  return (element ?? undefined) as HTMLElement | undefined;
}

/** Whether a text field of the page around this frame has the focus. A page of another origin does not tell. */
export function isTypingAround(win: Window): boolean {
  const around = win.frameElement?.ownerDocument;
  if (!around) return false;
  const focused = deepest('activeElement', around);
  return (!!focused && isTextField(focused)) || isTypingAround(around.defaultView!);
}

/** Whether an element is the focused one of its document or shadow root. */
export const hasFocus = (element: Element) =>
  (element.getRootNode() as Document | ShadowRoot).activeElement === element;

/** A node and all that it is inside, innermost first, through shadow roots too. */
export function ancestorsOf(node: Node): Node[] {
  const parent = node.parentNode ?? (node as ShadowRoot).host;
  return parent ? [node, ...ancestorsOf(parent)] : [node];
}

/** `contains`, through shadow roots too. */
export function encloses(outer: Element, inner: Element | undefined): boolean {
  if (!inner) return false;
  return outer.contains(inner) || encloses(outer, (inner.getRootNode() as ShadowRoot).host);
}
