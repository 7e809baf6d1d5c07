import { BACK_OFF, HELLO_MS, WINDOW } from '../protocol/limits';
import type { Link, Source } from './link';

/** A browser's `WebSocket`, or one of `ws`. */
export interface SocketLike {
  readonly readyState: number;
  readonly bufferedAmount: number;
  send(text: string): void;
  close(): void;
  terminate?(): void;
  addEventListener(
    type: 'open' | 'close' | 'error' | 'message',
    listener: (event: object) => void,
  ): void;
}

type OnConnection = (socket: SocketLike, request: { headers: { origin?: string } }) => void;

/** A `WebSocketServer` of `ws`. */
export interface SocketServerLike {
  options?: { maxPayload?: number };
  on(event: 'connection', listener: OnConnection): unknown;
  off(event: 'connection', listener: OnConnection): unknown;
}

const OPEN = 1;
const CLOSED = 'The connection was closed.';

/** Calls `onLink` when the socket is open, and `onGone` when it has closed, opened or not. */
function adopt(
  socket: SocketLike,
  onLink: (link: Link) => void,
  onGone?: (reason: string) => void,
  origin?: string,
) {
  let gone = false;
  function leave(reason: string) {
    if (gone) return;
    gone = true;
    link.onClose?.(reason);
    onGone?.(reason);
  }
  const link: Link = {
    origin,
    send: (text) => socket.readyState === OPEN && socket.send(text),
    unsent: () => socket.bufferedAmount,
    close() {
      socket.close();
      // `ws` would hold all that a stalled peer has not read for half a minute more.
      if (socket.bufferedAmount > WINDOW) socket.terminate?.();
      // A dead peer never answers the close, so the link does not wait for it.
      leave(CLOSED);
    },
  };
  socket.addEventListener('message', (event) => link.onText?.((event as MessageEvent).data));
  socket.addEventListener('error', (event) =>
    leave(`The connection failed: ${(event as ErrorEvent).message ?? 'no reason was given'}.`),
  );
  socket.addEventListener('close', () => leave(CLOSED));
  if (socket.readyState === OPEN) onLink(link);
  else if (socket.readyState > OPEN) queueMicrotask(link.close);
  else socket.addEventListener('open', () => gone || onLink(link));

  /** A browser warns of a socket that is closed unopened, so its handshake may finish first. `ws` does not warn. */
  function stop() {
    if (socket.readyState >= OPEN || socket.terminate) return link.close();
    const timer = setTimeout(link.close, HELLO_MS);
    for (const type of ['open', 'close'] as const)
      socket.addEventListener(type, () => (clearTimeout(timer), link.close()));
    leave(CLOSED);
  }
  return { abort: link.close, stop };
}

export function oneSocket(
  socket: SocketLike,
  onLink: (link: Link) => void,
  onGone: (reason: string) => void,
): Source {
  return { once: true, stop: adopt(socket, onLink, onGone).stop };
}

/** Dials, and dials again after each loss, each time waiting about twice as long. */
export function dial(
  create: () => SocketLike,
  onLink: (link: Link) => void,
  onGone: (reason: string, retry?: boolean) => void,
): Source {
  let pause = BACK_OFF.first;
  let stopped = false;
  let timer: ReturnType<typeof setTimeout>;
  let current: ReturnType<typeof adopt> | undefined;

  function again() {
    clearTimeout(timer);
    if (stopped) return;
    // Spread out, so that many peers do not all come back in one instant.
    timer = setTimeout(() => attempt(true), pause * (0.75 + Math.random() / 2));
    pause = Math.min(pause * 2, BACK_OFF.longest);
  }
  function attempt(isRetry: boolean) {
    if (stopped) return;
    try {
      const socket = create();
      timer = setTimeout(() => current?.abort(), HELLO_MS);
      let wasOpen = false;
      const onOpen = (opened: Link) => (clearTimeout(timer), (wasOpen = true), onLink(opened));
      current = adopt(socket, onOpen, (reason) => (again(), wasOpen || onGone(reason, true)));
    } catch (error) {
      // The first time it is a mistake of the host's, such as a bad URL.
      if (isRetry) again();
      else onGone(`No socket could be made: ${(error as Error).message}`);
    }
  }

  // Not at once: React's StrictMode closes straight away, and then no socket is needed.
  queueMicrotask(() => attempt(false));
  return {
    succeeded: () => void (pause = BACK_OFF.first),
    stop() {
      stopped = true;
      clearTimeout(timer);
      current?.stop();
    },
  };
}

export function accept(
  server: SocketServerLike,
  onLink: (link: Link) => void,
  maxLength: number,
): Source {
  // Or `ws` would gather up to 100 MB of a message before it could be refused. A character is at most 3 bytes.
  if (server.options)
    server.options.maxPayload = Math.min(server.options.maxPayload || Infinity, maxLength * 3);
  const listener: OnConnection = (socket, request) =>
    adopt(socket, onLink, undefined, request.headers.origin);
  server.on('connection', listener);
  return { stop: () => server.off('connection', listener) };
}
