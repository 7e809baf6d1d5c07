import { useMemo } from 'react';
import { useUi } from '../state/provider';
import { toggled } from '../state/toggled';
import { useLayout } from '../state/use-layout';
import { useHasObjects } from './use-feed';

/** The paths that are pinned to Tweaks. They stay saved, but unseen, while there is no `obj`. */
export function usePinnedFields() {
  const { edit } = useUi();
  const [saved, save] = useLayout('objectPins');
  const hasObjects = useHasObjects();
  const paths = useMemo(() => {
    const all: unknown[] = hasObjects && Array.isArray(saved) ? saved : [];
    return [...new Set(all.filter((path) => typeof path === 'string'))];
  }, [saved, hasObjects]);

  function toggle(path: string) {
    save(toggled(paths, path));
    if (!paths.includes(path)) void edit('tilde.tweaks', '1');
  }

  return { paths, toggle };
}
