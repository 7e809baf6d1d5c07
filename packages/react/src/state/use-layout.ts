import { useUi } from './provider';
import { useRerender } from './use-rerender';

/** State that is saved with the layout. What comes back from storage may be anything. */
export function useLayout(key: string): [saved: unknown, save: (value: unknown) => void] {
  const { layout } = useUi().view;
  const rerender = useRerender();
  function save(value: unknown) {
    layout.set(key, value);
    rerender();
  }
  return [layout.get(key), save];
}
