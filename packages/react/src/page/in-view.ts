import { windowOf } from './elements';

/** Says whether an element is on screen, and again at each change. Returns the function that stops it. */
export function watchInView(element: Element, report: (isInView: boolean) => void): () => void {
  const { IntersectionObserver } = windowOf(element);
  // A test's DOM has no screen.
  if (!IntersectionObserver) {
    report(true);
    return () => undefined;
  }
  const observer = new IntersectionObserver((entries) => report(entries.at(-1)!.isIntersecting));
  observer.observe(element);
  return () => observer.disconnect();
}
