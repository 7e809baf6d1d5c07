import { type Link, randomId, type Source } from './link';

/** A `MessagePort`, a `Worker`, a worker's `self`, or a `BroadcastChannel`. */
export interface PortLike {
  postMessage(message: unknown): void;
  addEventListener?(type: 'message', listener: (event: object) => void): void;
  removeEventListener?(type: 'message', listener: (event: object) => void): void;
  start?(): void;
  /** Node's `Worker` has these in place of the two above. */
  on?(type: 'message', listener: (data: unknown) => void): unknown;
  off?(type: 'message', listener: (data: unknown) => void): unknown;
}

/** Marks our messages, so that a port can carry the host's own as well. */
interface Envelope {
  tilde: 'seek' | 'offer' | 'open' | 'data' | 'close';
  from: string;
  to?: string;
  text?: unknown;
}

const SEEK_MS = 1000;

function subscribe(port: PortLike, receive: (data: unknown) => void): () => void {
  if (!port.addEventListener)
    return (port.on!('message', receive), () => port.off!('message', receive));
  const listener = (event: object) => receive((event as MessageEvent).data);
  port.addEventListener('message', listener);
  port.start?.();
  return () => port.removeEventListener!('message', listener);
}

/**
 * Links over a port, which has no connections of its own. An attached side seeks, and opens a link
 * with the first server that offers one, so that on a shared channel a command runs in one place.
 */
export function overPort(port: PortLike, serving: boolean, onLink: (link: Link) => void): Source {
  const links = new Map<string, Link>();
  let self = randomId();

  function post(tilde: Envelope['tilde'], to?: string, text?: string) {
    try {
      port.postMessage({ tilde, from: self, to, text });
    } catch {
      // The host closed the channel. The heartbeat ends the link.
    }
  }

  function forget(peer: string) {
    const link = links.get(peer);
    links.delete(peer);
    // A new name, so that nothing that was sent to the old link reaches the next.
    if (link && !serving) self = randomId();
    link?.onClose?.('The connection was closed.');
  }

  function open(peer: string) {
    const link: Link = {
      send: (text) => post('data', peer, text),
      unsent: () => 0,
      close: () => links.get(peer) === link && (post('close', peer), forget(peer)),
    };
    links.set(peer, link);
    onLink(link);
  }

  const unsubscribe = subscribe(port, (data) => {
    const { tilde, from, to = self, text } = Object(data) as Partial<Envelope>;
    if (typeof from !== 'string' || to !== self) return;
    if (tilde === 'data') links.get(from)?.onText?.(text);
    else if (tilde === 'close') forget(from);
    else if (serving && tilde === 'seek') post('offer', from);
    else if (serving && tilde === 'open' && !links.has(from)) open(from);
    else if (!serving && tilde === 'offer' && !links.size) {
      post('open', from);
      open(from);
    }
  });

  const seeking = serving ? undefined : setInterval(() => links.size || post('seek'), SEEK_MS);
  post(serving ? 'offer' : 'seek');
  return {
    stop() {
      clearInterval(seeking);
      unsubscribe();
      for (const link of [...links.values()]) link.close();
    },
  };
}
