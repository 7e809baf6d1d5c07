/** One connection, whatever carries it. */
export interface Link {
  send(text: string): void;
  close(): void;
  /** How many bytes wait to be sent. */
  unsent(): number;
  /** The `Origin` header of a socket that a server accepted. */
  origin?: string;
  onText?(data: unknown): void;
  onClose?(reason: string): void;
}

/** Where links come from. It calls `onLink` for each, and goes on until it is stopped. */
export interface Source {
  stop(): void;
  /** Tells a source that dials that its last link came to something, so that back-off starts afresh. */
  succeeded?(): void;
  /** It has one link in all, so there is no coming back. */
  once?: boolean;
}

/** Unguessable. `crypto.randomUUID` is missing on plain HTTP, where a phone under test often is. */
export const randomId = () => crypto.getRandomValues(new Uint32Array(4)).join('-');
