import { type ReactNode, useMemo } from 'react';
import { useLatest } from '../hooks/use-latest';
import { useFromView } from '../hooks/use-live';
import { hasObjects, showLogged } from '../objects/logged';
import { canAsk } from '../objects/questions';
import { type ObjectOpener, ObjectOpenerContext } from '../state/object-opener';
import { useUi } from '../state/provider';
import { saveLayout } from '../state/use-layout';
import { useTornOff } from './use-torn-off';

/** Lets the log pane inside it open a line's objects in the Objects tab. */
export function LoggedObjects({ children }: { children: ReactNode }) {
  const { view } = useUi();
  const { isTornOff, tearOff } = useTornOff();
  const isOffered = useFromView((now) => now.access === 'developer' && canAsk(now), false);

  const showTab = useLatest(() => {
    // Beside a log that is torn off, the console's own window may be closed.
    if (isTornOff('objects') || isTornOff('log')) tearOff('objects');
    else saveLayout(view, 'tab', 'objects');
  });

  const opener = useMemo<ObjectOpener>(
    () => ({
      offers: (entry) => hasObjects(view, entry),
      async open(entry) {
        await showLogged(view, entry);
        showTab.current();
      },
    }),
    [view, showTab],
  );

  return (
    <ObjectOpenerContext.Provider value={isOffered ? opener : undefined}>
      {children}
    </ObjectOpenerContext.Provider>
  );
}
