import { DevConsole } from '@tilde-console/react';
import '@tilde-console/react/styles.css';
import { serveConsole } from '@tilde-console/remote';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { con } from './console';
import { startGame } from './game';
import { time } from './systems/time';
import { attention } from './systems/shelter';

const game = startGame('game');

createRoot(document.getElementById('console')!).render(
  <StrictMode>
    <DevConsole
      console={con}
      captureConsole={{ network: true }}
      onOpenChange={(open) => {
        attention.onConsole = open;
      }}
    />
  </StrictMode>,
);

if (con.access === 'developer') {
  // Most of what the Tweaks window shows is a cheat.
  void con.execute('sv_cheats 1');
  // For a dashboard in another tab, and for the browser's devtools.
  serveConsole(con, new BroadcastChannel('tilde-playground'));
  Object.assign(window, { con, game, time });
}
