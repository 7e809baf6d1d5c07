import type { WebSocket } from 'ws';
import { readFrame, writeFrame } from '../link/frames.ts';
import type { Game } from '../link/game.ts';
import { HEARTBEAT_MS, MAX_UNSENT } from './limits.ts';
import { createSavePermits } from './save-permits.ts';

export const AWAY = { reason: 'The game is not connected.', retry: true };

/** Ends a peer's connection with protocol 1's last word. */
export function dismiss(
  peer: WebSocket,
  bye: { reason: string; retry: boolean; refused?: boolean },
) {
  peer.send(JSON.stringify({ type: 'bye', ...bye }));
  peer.close();
}

function sendOrDrop(socket: WebSocket, text: string, fin = true) {
  if (socket.bufferedAmount > MAX_UNSENT) socket.terminate();
  else socket.send(text, { fin });
}

/** A game's socket, and the peers that are attached through it. It can reach no other peer. */
export function createJoinedGame(socket: WebSocket, details: Game) {
  const channels = new Map<number, { peer: WebSocket; isMidMessage: boolean }>();
  const savePermits = createSavePermits();
  let lastChannel = 0;
  let wasHeard = true;

  const heartbeat = setInterval(() => {
    if (!wasHeard) return socket.terminate();
    wasHeard = false;
    socket.ping();
  }, HEARTBEAT_MS);

  socket.on('pong', () => {
    wasHeard = true;
  });

  socket.on('message', (data) => {
    wasHeard = true;
    const frame = readFrame(String(data));
    if (!frame || frame.kind === 'open') return socket.terminate();
    const channel = channels.get(frame.channel);
    if (!channel) return;
    if (frame.kind === 'close') return channel.peer.close();
    channel.isMidMessage = frame.kind === 'part';
    sendOrDrop(channel.peer, frame.text, !channel.isMidMessage);
  });

  socket.on('close', () => {
    clearInterval(heartbeat);
    for (const { peer, isMidMessage } of channels.values()) {
      if (isMidMessage) peer.close();
      else dismiss(peer, AWAY);
    }
  });

  return {
    details,
    socket,
    takeSavePermit: savePermits.take,

    /** Opens a channel for a peer that was let in. Gives the function that passes its messages on. */
    attach(peer: WebSocket): (text: string) => void {
      const channel = ++lastChannel;
      channels.set(channel, { peer, isMidMessage: false });
      sendOrDrop(socket, writeFrame('open', channel));
      peer.on('close', () => {
        channels.delete(channel);
        savePermits.revoke(peer);
        sendOrDrop(socket, writeFrame('close', channel));
      });
      return (text) => {
        savePermits.hear(peer, text);
        sendOrDrop(socket, writeFrame('end', channel, text));
      };
    },
  };
}
export type JoinedGame = ReturnType<typeof createJoinedGame>;
