import { useSyncExternalStore } from 'react';
import { isPhone, PHONE_WIDTH, readScreen, watchScreen } from '../page/screen';
import { useUi } from '../state/provider';
import { saveLayout, useLayout } from '../state/use-layout';
import { placeKey } from '../window/tool-place';
import type { Point } from './drag-out';

/** Where a dragged window is held: on its title. */
const HOLD = { x: 60, y: 12 };

const hasRoom = () => readScreen().width >= PHONE_WIDTH && !isPhone();

/** The id of a tab's window. A host's panel may have any id, that of another window too. */
export const windowIdOf = (tab: string) => `tab:${tab}`;

/**
 * Which tabs are in windows of their own. On a phone none is. What is saved outlasts that, and a
 * panel that is missing, since both may pass.
 */
export function useTornOff() {
  const { view } = useUi();
  const canTearOff = useSyncExternalStore(watchScreen, hasRoom, () => false);
  const [saved, save] = useLayout('tornOff');
  const ids: unknown[] = Array.isArray(saved) ? saved : [];
  const allBut = (tab: string) => ids.filter((id) => id !== tab);

  /** Opens a tab's window if it is collapsed. Without a pointer, it is where it was last. */
  function expand(tab: string, pointer?: Point) {
    const key = placeKey(windowIdOf(tab));
    const held = pointer && { x: pointer.x - HOLD.x, y: pointer.y - HOLD.y };
    const last = view.layout.get(key);
    const place = typeof last === 'object' ? last : undefined;
    saveLayout(view, key, { ...place, ...held, collapsed: false });
  }

  function tearOff(tab: string, pointer?: Point) {
    expand(tab, pointer);
    save([...allBut(tab), tab]);
  }

  function putBack(tab: string) {
    save(allBut(tab));
    saveLayout(view, 'tab', tab);
  }

  const isTornOff = (tab: string) => canTearOff && ids.includes(tab);
  return { canTearOff, isTornOff, tearOff, expand, putBack };
}
