import { ConsoleProvider, DevConsole, Tweaks } from '@tilde-console/react';
import { connectConsole, type RemoteConsole } from '@tilde-console/remote';
import { useEffect, useState, useSyncExternalStore } from 'react';

const wideScreen = matchMedia('(min-width: 800px)');

function onWidthChange(listener: () => void) {
  wideScreen.addEventListener('change', listener);
  return () => wideScreen.removeEventListener('change', listener);
}

const TWEAKS_TAB = [{ id: 'tweaks', title: 'Tweaks', content: <Tweaks /> }];

/** One game's whole interface. Its Tweaks stand beside the console, or on a phone in a tab. */
export function Attached({ id, credential }: { id: string; credential: () => string }) {
  const [remote, setRemote] = useState<RemoteConsole>();
  const isWide = useSyncExternalStore(onWidthChange, () => wideScreen.matches);

  useEffect(() => {
    const url = new URL(`attach/${id}`, location.href).href.replace(/^http/, 'ws');
    const connected = connectConsole(url, { token: credential });
    setRemote(connected);
    return connected.close;
  }, [id, credential]);

  if (!remote) return null;
  return (
    <ConsoleProvider console={remote}>
      <main>
        <DevConsole mode="inline" tweaks={false} panels={isWide ? undefined : TWEAKS_TAB} />
      </main>
      {isWide && (
        <aside aria-label="Tweaks">
          <Tweaks />
        </aside>
      )}
    </ConsoleProvider>
  );
}
