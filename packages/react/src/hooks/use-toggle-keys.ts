import { useEffect } from 'react';
import { together } from '../page/listen';
import { isChosen } from '../page/rivals';
import { attachToggleGesture } from '../page/toggle-gesture';
import { attachToggleKeys, type ToggleKeyOptions } from '../page/toggle-keys';
import { useLatest } from './use-latest';

/** Calls `onToggle` for the toggle keys and for a three-finger tap, once there is a layer to show. */
export function useToggleKeys(options: ToggleKeyOptions) {
  const latest = useLatest(options);
  const hasLayer = options.layer !== undefined;
  useEffect(() => {
    if (!hasLayer) return;
    return together(
      attachToggleKeys(window, () => latest.current),
      attachToggleGesture(window, (event) => {
        if (isChosen(latest.current.layer, event)) latest.current.onToggle();
      }),
    );
  }, [hasLayer, latest]);
}
