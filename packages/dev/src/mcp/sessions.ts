import { GameLink } from '../client/game-link';
import type { Search } from '../client/games';
import { Journal } from './journal';

/** A game that the agent has asked for, and what it has logged since. */
export class Session {
  readonly journal = new Journal();
  readonly link: GameLink;
  private isKeptUp = false;

  constructor(search: Search) {
    this.link = new GameLink(search, { onEntry: (entry) => this.journal.add(entry) });
  }

  /** Once reached, it stays attached, so that what is logged between calls outlasts a reload. */
  async reach() {
    await this.link.reach();
    if (this.isKeptUp) return;
    this.isKeptUp = true;
    // The next call tries again, and says why if it fails.
    this.link.keepUp().catch(() => {
      this.isKeptUp = false;
    });
  }
}

/** One session for each way in which the agent names a game. None connects before it is used. */
export function createSessions(search: Search) {
  const sessions = new Map<string | undefined, Session>();
  return {
    of(game = search.game): Session {
      const session = sessions.get(game) ?? new Session({ ...search, game });
      sessions.set(game, session);
      return session;
    },
    close: () => sessions.forEach(({ link }) => link.close()),
  };
}
