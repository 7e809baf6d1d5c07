import { getDefaultConsole } from '@tilde-console/core';
import { DevConsole, useCvars } from '@tilde-console/react';
import '@tilde-console/react/styles.css';
import { connectConsole } from '@tilde-console/remote';
import { StrictMode, version } from 'react';
import { createRoot } from 'react-dom/client';

// The components reach this command only if they share one copy of core with this file.
const worker = connectConsole(
  new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
);
getDefaultConsole().command('ask', { run: async () => (await worker.execute('answer')).output[0] });

function App() {
  const { speed } = useCvars({ speed: 1 });
  return <h1>{`React ${parseInt(version)}, speed ${speed}`}</h1>;
}

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <App />
    <DevConsole />
  </StrictMode>,
);
