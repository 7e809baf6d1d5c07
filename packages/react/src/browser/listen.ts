type Events = WindowEventMap & DocumentEventMap;
type Handlers = { [Name in keyof Events]?: (event: Events[Name]) => unknown };

/** Adds several listeners, and returns one function that removes them. */
export function listen(
  target: EventTarget,
  handlers: Handlers,
  options?: AddEventListenerOptions | boolean,
): () => void {
  const pairs = Object.entries(handlers) as [string, EventListener][];
  for (const [type, handler] of pairs) target.addEventListener(type, handler, options);
  return () => {
    for (const [type, handler] of pairs) target.removeEventListener(type, handler, options);
  };
}

/** One function that calls them all. */
export const together =
  (...stops: (() => void)[]) =>
  () =>
    stops.forEach((stop) => stop());

/** An element's own window, which for a popped-out console is not the global one. */
export const windowOf = (node: Node) => node.ownerDocument!.defaultView!;

/** Calls `onResize` after each change of an element's size. A test's DOM has no sizes. */
export function observeSize(element: Element, onResize: () => void): () => void {
  const { ResizeObserver } = windowOf(element);
  const observer = ResizeObserver && new ResizeObserver(onResize);
  observer?.observe(element);
  return () => observer?.disconnect();
}

/** What an event is really aimed at, inside shadow roots too. */
export const targetOf = (event: Event) => event.composedPath()[0] as HTMLElement;

export const isTextField = (element: HTMLElement): element is HTMLInputElement =>
  element.isContentEditable ||
  !!element.matches?.(
    'textarea, select, input:not([type=checkbox], [type=radio], [type=range], [type=button], [type=submit], [type=color])',
  );
