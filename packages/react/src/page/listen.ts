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

/** One function that calls them all, in order. */
export function together(...stops: (() => void)[]): () => void {
  return () => {
    for (const stop of stops) stop();
  };
}
