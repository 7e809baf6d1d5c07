import type { WebSocket } from 'ws';
import type { Credentials } from './credentials.ts';
import type { Games } from './games.ts';
import { AWAY, dismiss } from './joined-game.ts';
import { HELLO_MS, MAX_WAITING } from './limits.ts';

const REFUSED = { reason: 'The token was refused.', retry: false, refused: true };

function readHello(text: string): { token?: unknown } | undefined {
  try {
    const message = JSON.parse(text) as { type?: unknown; token?: unknown };
    return message.type === 'hello' ? message : undefined;
  } catch {
    return undefined;
  }
}

/** Gives the function that takes a socket which wants to attach to a game. */
export function createPeerDoor(games: Games, { mayDrive, conceal }: Credentials) {
  /** Oldest first. A refused socket stays here until it has closed. */
  const waiting = new Set<WebSocket>();

  return (peer: WebSocket, id: string) => {
    const deadline = setTimeout(() => peer.terminate(), HELLO_MS);
    function stopWaiting() {
      clearTimeout(deadline);
      waiting.delete(peer);
    }
    // The oldest goes, or idle strangers could keep the developer out.
    const [oldest] = waiting;
    if (oldest && waiting.size >= MAX_WAITING) {
      waiting.delete(oldest);
      oldest.terminate();
    }
    waiting.add(peer);
    peer.on('close', stopWaiting);

    peer.once('message', (first) => {
      const hello = readHello(String(first));
      if (!mayDrive(hello?.token)) return dismiss(peer, REFUSED);
      stopWaiting();
      const game = games.find(id);
      if (!game) return dismiss(peer, AWAY);
      const forward = game.attach(peer);
      forward(conceal(JSON.stringify({ ...hello, token: '' })));
      peer.on('message', (data) => forward(conceal(String(data))));
    });
  };
}
