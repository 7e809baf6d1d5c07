import type { Access } from '@tilde-console/core';

/** Someone who is attached to a served console. */
export interface Peer {
  /** As `authorize` gave it, else `peer1`, `peer2`… Events have it as `origin.peer`. */
  readonly name: string;
  /** The level at which its statements pass the gate. */
  readonly access: Access;
  /** Its USERINFO cvars, as text, by name in lower case. */
  readonly userInfo: ReadonlyMap<string, string>;
  /** Disconnects it for good, and cancels its jobs. */
  drop(reason: string): void;
}

/** An access level, with or without a name for the peer. `null` refuses. */
export type Grant = Access | { access: Access; name: string } | null;

/** How `serveConsole` lets peers in, and what it tells the host of them. */
export interface ServeOptions {
  /**
   * Decides what a token is worth. Required for a socket. Without it, a peer on a port or channel has
   * the console's own access. `origin` is the header of a socket that a `WebSocketServer` took.
   */
  authorize?(token: string, connection: { origin?: string }): Grant | Promise<Grant>;
  /** How many past log entries a new peer gets. 10,000 by default. */
  backlog?: number;
  /** How many peers there may be, counting those who may still come back. 256 by default. */
  maxPeers?: number;
  /** A peer was let in, or has come back. */
  onConnect?(peer: Peer): void;
  /** A connection has ended. `peer` is absent if it was never let in. */
  onDisconnect?(reason: string, peer: Peer | undefined): void;
  /** A peer has sent its USERINFO cvars: see `peer.userInfo`. */
  onUserInfo?(peer: Peer): void;
}

/** A console that is being served. */
export interface ConsoleServer {
  /** Those who are connected now. */
  readonly peers: readonly Peer[];
  /** Ends every connection and the peers' jobs. The transport itself stays the host's to close. */
  close(): void;
}
