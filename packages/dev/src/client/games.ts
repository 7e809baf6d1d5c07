import { findRelays } from '../discovery/relays';
import type { Game } from '../link/game';
import { printableLine } from './printable';
import { Unreachable, wrongToken } from './unreachable';

const ANSWER_MS = 10_000;

/** Where to look for a game. */
export interface Search {
  /** In or under the project whose dev server is meant. */
  cwd: string;
  /** A served console's `ws://` address, or a dev server's `http://` one. */
  url?: string;
  token?: string;
  /** An id, or a part of a name, an address or a device. */
  game?: string;
}

/** A game, and how to attach to it. */
export interface Target {
  game: Game;
  socketUrl: string;
  token: string;
}

export const isSocketUrl = (url = '') => /^wss?:/i.test(url);

export const describeGame = ({ id, name, device, url }: Game) =>
  printableLine([id, name, device, url].filter(Boolean).join('  '));

async function gamesAt(relay: { url: string; token: string }): Promise<Target[]> {
  const { origin } = new URL(relay.url);
  const { token } = relay;
  // A header cannot carry anything else, and no relay's token has it.
  if (/[^!-~]/.test(token)) throw wrongToken(origin, token);
  const response = await fetch(`${origin}/__tilde/games`, {
    headers: { authorization: `Bearer ${token}` },
    redirect: 'manual',
    signal: AbortSignal.timeout(ANSWER_MS),
  }).catch((error: Error) => {
    const { message } = error.cause instanceof Error ? error.cause : error;
    throw new Unreachable(`No dev server answers at ${origin}: ${message || 'no connection'}.`);
  });
  if (response.status === 401) throw wrongToken(origin, token);
  const body = (await response.json().catch(() => undefined)) as { games?: Game[] } | undefined;
  if (!Array.isArray(body?.games))
    throw new Unreachable(
      `${origin} gave no list of games (status ${response.status}). A dev server needs the tilde() plugin, and a game's own server a ws:// address.`,
    );
  return body.games.map((game) => ({
    game,
    token,
    socketUrl: `${origin.replace('http', 'ws')}/__tilde/attach/${encodeURIComponent(game.id)}`,
  }));
}

async function relaysFor({ cwd, url, token }: Search) {
  // The dashboard's link has the token after its `#`.
  const linked = url && new URLSearchParams(new URL(url).hash.slice(1)).get('token');
  if (url) return [{ url, token: token ?? linked ?? '' }];
  const relays = await findRelays(cwd);
  if (!relays.length)
    throw new Unreachable(
      `No dev server is running for ${cwd}. Start Vite with the tilde() plugin, or "tilde serve", or give --url.`,
    );
  return relays.map((relay) => ({ url: relay.url, token: token ?? relay.token }));
}

/** The games that are connected, of which there is at least one. */
export async function findGames(search: Search): Promise<Target[]> {
  const { url = '', token = '' } = search;
  if (isSocketUrl(url)) {
    const { host, origin, pathname } = new URL(url);
    const game = { id: host, name: '', url: origin + pathname, device: '' };
    return [{ game, socketUrl: url, token }];
  }
  const relays = await relaysFor(search);
  const answers = await Promise.allSettled(relays.map(gamesAt));
  const targets = answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
  if (targets.length) return targets;
  const failure = answers.find((answer) => answer.status === 'rejected');
  if (failure) throw failure.reason;
  const { origin } = new URL(relays[0]!.url);
  throw new Unreachable(`No game is connected to ${origin}. Open the game in a browser.`, true);
}

function matching(targets: Target[], wanted: string): Target[] {
  const byId = targets.filter(({ game }) => game.id === wanted);
  const mentions = ({ game: { name, url, device } }: Target) =>
    [name, url, device].some((text) => text.toLowerCase().includes(wanted.toLowerCase()));
  return byId.length ? byId : targets.filter(mentions);
}

/** The one game that is meant. It never guesses among several. */
export function chooseGame(targets: Target[], wanted = ''): Target {
  const rows = (list: Target[]) => list.map(({ game }) => `\n  ${describeGame(game)}`).join('');
  const [first, ...others] = matching(targets, wanted);
  if (!first)
    throw new Unreachable(
      `No game matches "${wanted}". These are connected:${rows(targets)}`,
      true,
    );
  if (others.length)
    throw new Unreachable(
      `Several games are connected. Choose one by its id, with --game or a tool's "game":${rows([first, ...others])}`,
    );
  return first;
}
