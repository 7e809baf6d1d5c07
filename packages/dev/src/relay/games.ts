import type { WebSocket } from 'ws';
import { ID_TAKEN } from '../link/frames.ts';
import { MAX_DETAIL } from '../link/game.ts';
import type { Credentials } from './credentials.ts';
import { createJoinedGame, type JoinedGame } from './joined-game.ts';
import { MAX_GAMES, PROBE_MS } from './limits.ts';

/** A browser answers a ping even while its page stands at a breakpoint. */
function answersPing(socket: WebSocket): Promise<boolean> {
  return new Promise((resolve) => {
    const onPong = () => settle(true);
    const onSilence = () => settle(false);
    const timer = setTimeout(onSilence, PROBE_MS);
    function settle(answered: boolean) {
      clearTimeout(timer);
      socket.off('pong', onPong).off('close', onSilence);
      resolve(answered);
    }
    // Any number of newcomers may be waiting for the one answer.
    socket.setMaxListeners(0);
    socket.on('pong', onPong).on('close', onSilence).ping();
  });
}

/** The games that have joined. Anyone who can load the game may, so each gets little room and no trust. */
export function createGames({ idFor }: Credentials) {
  const games = new Map<string, JoinedGame>();
  const secrets = new WeakMap<JoinedGame, string>();
  /** Of every socket, those that are being turned away too. */
  const addresses = new Map<WebSocket, string>();

  /** A duplicated tab has the secret of a live game, and a phone that lost its network that of a dead one. */
  async function vacate(id: string, secret: string) {
    const holder = games.get(id);
    if (!holder || secrets.get(holder) !== secret || (await answersPing(holder.socket))) return;
    holder.socket.terminate();
    if (games.get(id) === holder) games.delete(id);
  }

  return {
    find: (id: string) => games.get(id),
    withSecret(secret: string) {
      const game = games.get(idFor(secret));
      return game && secrets.get(game) === secret ? game : undefined;
    },
    list: () => [...games.values()].map((game) => game.details),

    hasRoomFor: (address: string) =>
      addresses.size < MAX_GAMES.inAll &&
      [...addresses.values()].filter((each) => each === address).length < MAX_GAMES.fromOneAddress,

    async join(socket: WebSocket, address: string, query: URLSearchParams) {
      addresses.set(socket, address);
      socket.on('close', () => addresses.delete(socket));
      const secret = query.get('secret') ?? '';
      const id = idFor(secret);
      if (games.has(id)) await vacate(id, secret);
      if (socket.readyState !== socket.OPEN) return;
      if (games.has(id)) return socket.close(ID_TAKEN);

      const detail = (name: string) => (query.get(name) ?? '').slice(0, MAX_DETAIL);
      const details = { id, name: detail('name'), url: detail('url'), device: detail('device') };
      const game = createJoinedGame(socket, details);
      games.set(id, game);
      secrets.set(game, secret);
      socket.on('close', () => {
        if (games.get(id) === game) games.delete(id);
      });
    },
  };
}
export type Games = ReturnType<typeof createGames>;
