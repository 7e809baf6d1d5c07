import { useEffect, useState, useSyncExternalStore } from 'react';
import type { Game } from '../link/game.ts';
import { Attached } from './attached.tsx';
import { GameList } from './game-list.tsx';
import type { Session, SessionStore } from './session.ts';

const NOTICES: Record<Session['status'], string> = {
  connecting: 'Connecting…',
  connected:
    'No game is open. Open yours in another tab or on another device, and it appears here.',
  down: 'The server is not answering. This page carries on when it is back.',
  unpaired:
    'This browser is not paired. Open the link that the dev server, or tilde serve, printed when it started.',
};

/** The address names the chosen game, so that a reload of the dashboard returns to it. */
const lastChosen = (games: Game[]) => games.find(({ id }) => location.hash === `#${id}`);

/** The list of games, and the interface of the chosen one. */
export function Dashboard({ store }: { store: SessionStore }) {
  const { status, games } = useSyncExternalStore(store.subscribe, store.read);
  const [chosen, setChosen] = useState<Game>();
  const [showsTweaks, setShowsTweaks] = useState(false);
  const shown = status === 'unpaired' ? undefined : chosen;

  useEffect(() => {
    if (chosen) history.replaceState(null, '', `#${chosen.id}`);
    else setChosen(lastChosen(games) ?? games[0]);
  }, [chosen, games]);

  return (
    <>
      <header>
        <h1>Tilde</h1>
        <GameList games={games} chosen={shown} onChoose={setChosen} />
        {shown && (
          <button
            type="button"
            className="tweaks-switch"
            aria-pressed={showsTweaks}
            onClick={() => setShowsTweaks(!showsTweaks)}
          >
            Tweaks
          </button>
        )}
      </header>
      {shown ? (
        <Attached key={shown.id} id={shown.id} credential={store.credential} />
      ) : (
        <p role="status">{NOTICES[status]}</p>
      )}
    </>
  );
}
