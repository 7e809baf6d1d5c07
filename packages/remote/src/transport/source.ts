import type { Link } from '../protocol/link';

/** Where links come from. It gives each to an `OnLink`, and goes on until it is stopped. */
export interface Source {
  stop(): void;
  /** Tells a source that dials that its last link came to something, so that back-off starts afresh. */
  succeeded?(): void;
  /** It has one link in all, so there is no coming back. */
  once?: boolean;
}

export type OnLink = (link: Link) => void;
/** Hears of a dial that failed, with `retry`, and of a source that will give no more links. */
export type OnGone = (reason: string, retry?: boolean) => void;

export const CLOSED = 'The connection was closed.';
