import { BYTES_PER_CHARACTER } from '../protocol/limits';
import { adopt, type SocketLike } from './sockets';
import type { OnLink, Source } from './source';

/** A host that upgrades connections itself emits the event too, and may leave the request out. */
type OnConnection = (socket: SocketLike, request: { headers: { origin?: string } }) => void;

/** A `WebSocketServer` of `ws`. */
export interface SocketServerLike {
  options?: { maxPayload?: number };
  on(event: 'connection', listener: OnConnection): unknown;
  off(event: 'connection', listener: OnConnection): unknown;
}

type Options = NonNullable<SocketServerLike['options']>;

interface Lowering {
  /** What the host had set. */
  original: number | undefined;
  /** What we last set. */
  applied?: number;
  /** One for each listener, since several may share a server and stop in any order. */
  limits: Set<{ bytes: number }>;
}
const lowerings = new WeakMap<Options, Lowering>();

/** Lowers a server's `maxPayload`, until the function that it gives is called. */
function limitPayload(options: Options, bytes: number): () => void {
  const lowering: Lowering = lowerings.get(options) ?? { original: undefined, limits: new Set() };
  lowerings.set(options, lowering);

  function apply() {
    // A value that we did not set is the host's.
    if (options.maxPayload !== lowering.applied) lowering.original = options.maxPayload;
    const { original, limits } = lowering;
    const lowest = Math.min(original || Infinity, ...[...limits].map((limit) => limit.bytes));
    lowering.applied = limits.size ? lowest : original;
    options.maxPayload = lowering.applied;
  }

  const limit = { bytes };
  lowering.limits.add(limit);
  apply();
  return () => {
    lowering.limits.delete(limit);
    apply();
  };
}

/** Takes each connection of the host's server, and leaves the server as it was found. */
export function accept(server: SocketServerLike, onLink: OnLink, maxLength: number): Source {
  // Or `ws` would gather up to 100 MB of a message before it could be refused.
  const restore = server.options && limitPayload(server.options, maxLength * BYTES_PER_CHARACTER);
  const listener: OnConnection = (socket, request) =>
    adopt(socket, onLink, undefined, request?.headers?.origin);
  server.on('connection', listener);
  return {
    stop() {
      server.off('connection', listener);
      restore?.();
    },
  };
}
