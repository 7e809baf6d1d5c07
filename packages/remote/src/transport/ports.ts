import type { Link } from '../protocol/link';
import { randomId } from '../protocol/random-id';
import { CLOSED, type OnLink, type Source } from './source';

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
  if (!port.addEventListener) {
    port.on!('message', receive);
    return () => port.off!('message', receive);
  }
  const listener = (event: object) => receive((event as MessageEvent).data);
  port.addEventListener('message', listener);
  port.start?.();
  return () => port.removeEventListener!('message', listener);
}

/** Links over a port, which has no connections of its own. */
class Switchboard {
  /** The name of this end. */
  self = randomId();
  /** By the name of the other end. */
  readonly links = new Map<string, Link>();
  private readonly unsubscribe: () => void;

  /** `onCall` gets the envelopes that set a link up. */
  constructor(
    private readonly port: PortLike,
    private readonly onCall: (envelope: Envelope) => void,
    private readonly onUnlinked?: () => void,
  ) {
    this.unsubscribe = subscribe(port, (data) => this.receive(Object(data) as Envelope));
    // A channel does not tell the other end that a page has gone.
    globalThis.addEventListener?.('pagehide', this.closeAll);
  }

  post(tilde: Envelope['tilde'], to?: string, text?: string) {
    try {
      this.port.postMessage({ tilde, from: this.self, to, text });
    } catch {
      // The host closed the channel. The heartbeat ends the link.
    }
  }

  link(peer: string): Link {
    const link: Link = {
      send: (text) => this.post('data', peer, text),
      unsent: () => 0,
      close: () => {
        if (this.links.get(peer) !== link) return;
        this.post('close', peer);
        this.unlink(peer);
      },
    };
    this.links.set(peer, link);
    return link;
  }

  stop() {
    globalThis.removeEventListener?.('pagehide', this.closeAll);
    this.unsubscribe();
    this.closeAll();
  }

  private readonly closeAll = () => {
    for (const link of [...this.links.values()]) link.close();
  };

  private unlink(peer: string) {
    const link = this.links.get(peer);
    if (!link) return;
    this.links.delete(peer);
    this.onUnlinked?.();
    link.onClose?.(CLOSED);
  }

  private receive(envelope: Envelope) {
    const { tilde, from, to = this.self, text } = envelope;
    if (typeof from !== 'string' || to !== this.self) return;
    if (tilde === 'data') this.links.get(from)?.onText?.(text);
    else if (tilde === 'close') this.unlink(from);
    else this.onCall(envelope);
  }
}

/** The serving end: it offers itself to all as it starts, and then to each who seeks. */
export function offerOnPort(port: PortLike, onLink: OnLink): Source {
  const board = new Switchboard(port, ({ tilde, from }) => {
    if (tilde === 'seek') board.post('offer', from);
    if (tilde === 'open' && !board.links.has(from)) onLink(board.link(from));
  });
  board.post('offer');
  return { stop: () => board.stop() };
}

/** The attached end: it links with the first server that offers, so that on a shared channel a command runs in one place. */
export function seekOnPort(port: PortLike, onLink: OnLink): Source {
  let knowsAnotherServer = false;

  function onCall({ tilde, from, to }: Envelope) {
    if (tilde !== 'offer') return;
    const [current] = board.links.values();
    if (!current) {
      board.post('open', from);
      onLink(board.link(from));
    } else if (to === undefined && !board.links.has(from)) {
      // A server has just started: a second game, or the same one after a reload or a crash.
      knowsAnotherServer = true;
      current.onDoubt?.();
    }
  }

  function onUnlinked() {
    // A new name, so that nothing that was sent to the old link reaches the next.
    board.self = randomId();
    // Only then at once, or a server that turns us away would be asked without a pause.
    if (knowsAnotherServer) queueMicrotask(seek);
    knowsAnotherServer = false;
  }

  function seek() {
    if (!board.links.size) board.post('seek');
  }

  const board = new Switchboard(port, onCall, onUnlinked);
  const seeking = setInterval(seek, SEEK_MS);
  seek();
  return {
    stop() {
      clearInterval(seeking);
      board.stop();
    },
  };
}
