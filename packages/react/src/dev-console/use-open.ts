import { useEffect, useRef, useState } from 'react';
import { useBeforePaint, useLatest } from '../hooks/use-latest';
import { useFromView } from '../hooks/use-live';
import { useUi } from '../state/provider';
import { useRerender } from '../state/use-rerender';
import type { DevConsoleProps } from './props';

/** Whether the console is open: as the host says, else as keys and commands ask. */
export function useOpen({ open: given, defaultOpen = false, onOpenChange }: DevConsoleProps) {
  const { view, safely } = useUi();
  const [own, setOwn] = useState(defaultOpen);
  const open = given ?? own;
  const locked = useFromView(({ locked }) => locked, false);

  // Ahead of the render, so that two requests in one job both count.
  const asked = useRef(open);
  useBeforePaint(() => {
    asked.current = open;
  });
  const rerender = useRerender();
  const change = useLatest((action: 'show' | 'hide' | 'toggle') => {
    const next = action === 'toggle' ? !asked.current : action === 'show';
    if (next === asked.current) return;
    asked.current = next;
    setOwn(next);
    // A host that ignores the request causes no render, and `asked` must still be set back.
    rerender();
    onOpenChange?.(next);
  });

  // A player's bind must not bring up the token form.
  useEffect(
    () =>
      safely(view.on('visibility', ({ action }) => change.current(view.locked ? 'hide' : action))),
    [view, change, safely],
  );

  // A console that locks again closes.
  const wasLocked = useRef(view.locked);
  useEffect(() => {
    if (view.locked && !wasLocked.current && view.status === 'local') change.current('hide');
    wasLocked.current = view.locked;
  }, [locked, view, change]);

  return {
    open,
    locked,
    show: () => change.current('show'),
    hide: () => change.current('hide'),
    toggle: () => change.current('toggle'),
  };
}
