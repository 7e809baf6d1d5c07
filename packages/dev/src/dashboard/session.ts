import type { Game } from '../link/game.ts';
import { storedProof, storeProof } from '../link/pairing.ts';

const POLL_MS = 1000;

/** What the dashboard knows of its relay. */
export interface Session {
  status: 'connecting' | 'connected' | 'down' | 'unpaired';
  games: Game[];
}

/** Takes the token out of the address bar, and so out of the tab's history. */
function takeToken(): string | undefined {
  const token = /^#token=(\w+)/.exec(location.hash)?.[1];
  if (token) history.replaceState(null, '', location.pathname);
  return token;
}

/** Gives `undefined` if the credential is refused. */
async function ask<T>(method: string, path: string, credential: string): Promise<T | undefined> {
  const response = await fetch(path, {
    method,
    headers: { authorization: `Bearer ${credential}` },
  });
  if (response.status === 401) return undefined;
  if (!response.ok) throw new Error(`The relay answered ${response.status}.`);
  return (await response.json()) as T;
}

/** Pairs this browser if its address has the token, and keeps the list of games up to date. */
export function startSession() {
  const listeners = new Set<() => void>();
  const { pass } = document.documentElement.dataset;
  let credential = pass ? storedProof() + pass : '';
  let token = takeToken();
  let session: Session = { status: 'connecting', games: [] };

  async function pair(given: string) {
    const parts = await ask<{ proof: string; pass: string }>('POST', 'pair', given);
    token = undefined;
    if (!parts) return;
    storeProof(parts.proof);
    credential = parts.proof + parts.pass;
  }

  async function fetchSession(): Promise<Session> {
    if (token) await pair(token);
    const list = credential && (await ask<{ games: Game[] }>('GET', 'games', credential));
    if (list) return { status: 'connected', games: list.games };
    credential = '';
    return { status: 'unpaired', games: [] };
  }

  async function poll() {
    const next = await fetchSession().catch((): Session => ({ status: 'down', games: [] }));
    setTimeout(poll, POLL_MS);
    if (JSON.stringify(next) === JSON.stringify(session)) return;
    session = next;
    for (const listener of listeners) listener();
  }

  addEventListener('hashchange', () => {
    token = takeToken() ?? token;
  });
  void poll();

  return {
    credential: () => credential,
    read: () => session,
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
export type SessionStore = ReturnType<typeof startSession>;
