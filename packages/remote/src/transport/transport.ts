import { MAX_REPLY, MAX_REQUEST } from '../protocol/limits';
import type { Link, Source } from './link';
import { overPort, type PortLike } from './ports';
import { accept, dial, oneSocket, type SocketLike, type SocketServerLike } from './sockets';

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

/** `onGone` is for a dial that failed, with `retry`, and for a transport that will give no more links. */
export function openTransport(
  transport: Transport,
  serving: boolean,
  onLink: (link: Link) => void,
  onGone: (reason: string, retry?: boolean) => void,
): Source {
  if (typeof transport === 'function') return dial(transport, onLink, onGone);
  if (typeof transport === 'string') {
    if (!globalThis.WebSocket)
      throw new Error(
        'There is no global WebSocket here. Give a function instead: () => new WebSocket(url), from "ws".',
      );
    return dial(() => new WebSocket(transport), onLink, onGone);
  }
  if (isPort(transport)) return overPort(transport, serving, onLink);
  if ('send' in Object(transport)) return oneSocket(transport as SocketLike, onLink, onGone);
  if ('on' in Object(transport))
    return accept(transport as SocketServerLike, onLink, serving ? MAX_REQUEST : MAX_REPLY);
  throw new Error(
    'That is not a transport. Give a URL, a WebSocket, a WebSocketServer, a MessagePort, a Worker or a BroadcastChannel.',
  );
}
