import { ConsoleProvider, DevConsole, Tweaks } from '@tilde-console/react';
import { connectConsole, type RemoteConsole } from '@tilde-console/remote';
import { useEffect, useState } from 'react';

/** One game's whole interface. Its Tweaks stand beside the console, or on a phone in its place. */
export function Attached({ id, credential }: { id: string; credential: () => string }) {
  const [remote, setRemote] = useState<RemoteConsole>();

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
        <DevConsole mode="inline" tweaks={false} />
      </main>
      <aside aria-label="Tweaks">
        <Tweaks />
      </aside>
    </ConsoleProvider>
  );
}
