import { MAX_REPLY, MAX_REQUEST } from '../protocol/limits';
import { offerOnPort, type PortLike, seekOnPort } from './ports';
import { accept, type SocketServerLike } from './socket-server';
import { dial, oneSocket, type SocketLike } from './sockets';
import type { OnGone, OnLink, Source } from './source';

/**
 * What carries a console, for either end:
 * - a `ws://` or `wss://` URL, or a function that makes a WebSocket: dials, and dials again after a loss;
 * - a `WebSocketServer` of `ws`: takes each connection;
 * - one WebSocket;
 * - a `MessagePort`, a `Worker`, a worker's `self`, or a `BroadcastChannel`.
 */
export type Transport = string | (() => SocketLike) | SocketLike | SocketServerLike | PortLike;

export const isPort = (transport: Transport): transport is PortLike =>
  'postMessage' in Object(transport);

/** Starts taking links from whatever the host gave. */
export function openTransport(
  transport: Transport,
  side: 'serving' | 'attached',
  onLink: OnLink,
  onGone: OnGone,
): Source {
  const serving = side === 'serving';
  if (typeof transport === 'function') return dial(transport, onLink, onGone);
  if (typeof transport === 'string') {
    if (!globalThis.WebSocket)
      throw new Error(
        'There is no global WebSocket here. Give a function instead: () => new WebSocket(url), from "ws".',
      );
    return dial(() => new WebSocket(transport), onLink, onGone);
  }
  if (isPort(transport))
    return serving ? offerOnPort(transport, onLink) : seekOnPort(transport, onLink);
  if ('send' in Object(transport)) return oneSocket(transport as SocketLike, onLink, onGone);
  if ('on' in Object(transport))
    return accept(transport as SocketServerLike, onLink, serving ? MAX_REQUEST : MAX_REPLY);
  throw new Error(
    'That is not a transport. Give a URL, a WebSocket, a WebSocketServer, a MessagePort, a Worker or a BroadcastChannel.',
  );
}
