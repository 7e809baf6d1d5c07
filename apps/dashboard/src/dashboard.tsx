import { ConsoleProvider, CvarDetail, DevConsole, Tweaks } from '@tilde-console/react';
import { useState } from 'react';
import { Graphs } from './graphs';
import { type Target, TARGETS, useTarget } from './use-target';

export function Dashboard() {
  const [target, setTarget] = useState<Target>('server');
  const remote = useTarget(target);
  return (
    <>
      <header>
        <h1>Tilde dashboard</h1>
        <label>
          Attach to{' '}
          <select value={target} onChange={(event) => setTarget(event.target.value as Target)}>
            {Object.entries(TARGETS).map(([id, { title }]) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
          </select>
        </label>
        <a href="/playground/" target="_blank" rel="noopener">
          Open the playground in a new tab
        </a>
      </header>
      {remote && (
        <ConsoleProvider console={remote}>
          <main>
            <DevConsole mode="inline" tweaks={false} />
          </main>
          <aside>
            <Tweaks />
            <Graphs view={remote} />
            {TARGETS[target].cvars.map((name) => (
              <CvarDetail key={name} name={name} aria-label={name} />
            ))}
          </aside>
        </ConsoleProvider>
      )}
    </>
  );
}
