import { windowOf } from './elements';

/** Calls `onResize` after each change of an element's size. Returns the function that stops it. */
export function observeSize(element: Element, onResize: () => void): () => void {
  const { ResizeObserver } = windowOf(element);
  // A test's DOM has no sizes.
  if (!ResizeObserver) return () => undefined;
  const observer = new ResizeObserver(onResize);
  observer.observe(element);
  return () => observer.disconnect();
}
