import type { Editable } from '../state/editable';
import { useBeforePaint, useLatest } from './use-latest';

/** Draws a value outside React: after each render, and then at each tick for which `element` is on screen. */
export function useDisplay<Shown extends Element>(
  element: Shown | null,
  { read, follow }: Editable,
  draw: (element: Shown, text: string) => void,
) {
  const update = useLatest(() => {
    if (element) draw(element, read());
  });
  useBeforePaint(() => update.current());
  useBeforePaint(() => {
    if (element) return follow?.(element, () => update.current());
  }, [element, follow, update]);
}
