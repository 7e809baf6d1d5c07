import { DevConsole } from '@tilde-console/react';
import '@tilde-console/react/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { con } from './console';
import { startGame } from './game';
import { attention } from './systems/controls';

const game = startGame('game');

createRoot(document.getElementById('console')!).render(
  <StrictMode>
    <DevConsole
      console={con}
      captureConsole={{ levels: ['warn', 'error'] }}
      onOpenChange={(open) => (attention.onConsole = open)}
    />
  </StrictMode>,
);

// For the browser's devtools.
if (import.meta.env.DEV) Object.assign(window, { con, game });
