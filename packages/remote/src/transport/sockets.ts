import { BACK_OFF, HELLO_MS, WINDOW } from '../protocol/limits';
import type { Link } from '../protocol/link';
import { CLOSED, type OnGone, type OnLink, type Source } from './source';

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

const OPEN = 1;

/** Calls `onLink` when the socket is open, and `onGone` when it has closed, opened or not. */
export function adopt(socket: SocketLike, onLink: OnLink, onGone?: OnGone, origin?: string) {
  let gone = false;
  function leave(reason: string) {
    if (gone) return;
    gone = true;
    link.onClose?.(reason);
    onGone?.(reason);
  }
  const link: Link = {
    origin,
    send(text) {
      if (socket.readyState === OPEN) socket.send(text);
    },
    unsent: () => socket.bufferedAmount,
    close() {
      socket.close();
      // `ws` would hold all that a stalled peer has not read for half a minute more.
      if (socket.bufferedAmount > WINDOW) socket.terminate?.();
      // A dead peer never answers the close, so the link does not wait for it.
      leave(CLOSED);
    },
  };
  function onOpen() {
    if (!gone) onLink(link);
  }
  socket.addEventListener('message', (event) => link.onText?.((event as MessageEvent).data));
  socket.addEventListener('error', (event) =>
    leave(`The connection failed: ${(event as ErrorEvent).message ?? 'no reason was given'}.`),
  );
  socket.addEventListener('close', () => leave(CLOSED));
  if (socket.readyState === OPEN) onOpen();
  else if (socket.readyState > OPEN) queueMicrotask(link.close);
  else socket.addEventListener('open', onOpen);

  /** A browser warns of a socket that is closed unopened, so its handshake may finish first. `ws` does not warn. */
  function stop() {
    if (socket.readyState >= OPEN || socket.terminate) return link.close();
    const timer = setTimeout(link.close, HELLO_MS);
    function closeNow() {
      clearTimeout(timer);
      link.close();
    }
    socket.addEventListener('open', closeNow);
    socket.addEventListener('close', closeNow);
    leave(CLOSED);
  }
  return { abort: link.close, stop };
}

/** A socket of the host's, which is not opened again. */
export function oneSocket(socket: SocketLike, onLink: OnLink, onGone: OnGone): Source {
  return { once: true, stop: adopt(socket, onLink, onGone).stop };
}

/** Dials, and dials again after each loss, each time waiting about twice as long. */
export function dial(create: () => SocketLike, onLink: OnLink, onGone: OnGone): Source {
  let pause = BACK_OFF.first;
  let stopped = false;
  let timer: ReturnType<typeof setTimeout>;
  let current: ReturnType<typeof adopt> | undefined;

  function retryLater() {
    clearTimeout(timer);
    if (stopped) return;
    // Spread out, so that many peers do not all come back in one instant.
    timer = setTimeout(() => attempt(true), pause * (0.75 + Math.random() / 2));
    pause = Math.min(pause * 2, BACK_OFF.longest);
  }

  function attempt(isRetry: boolean) {
    if (stopped) return;
    let wasOpen = false;
    function onOpen(link: Link) {
      clearTimeout(timer);
      wasOpen = true;
      onLink(link);
    }
    function onClosed(reason: string) {
      retryLater();
      if (!wasOpen) onGone(reason, true);
    }
    try {
      const socket = create();
      timer = setTimeout(() => current?.abort(), HELLO_MS);
      current = adopt(socket, onOpen, onClosed);
    } catch (error) {
      // The first time it is a mistake of the host's, such as a bad URL.
      if (isRetry) retryLater();
      else onGone(`No socket could be made: ${(error as Error).message}`);
    }
  }

  // Not at once: React's StrictMode closes straight away, and then no socket is needed.
  queueMicrotask(() => attempt(false));
  return {
    succeeded() {
      pause = BACK_OFF.first;
    },
    stop() {
      stopped = true;
      clearTimeout(timer);
      current?.stop();
    },
  };
}
