import type { GameLink } from '../client/game-link';
import { Unreachable } from '../client/unreachable';
import { complain } from './output';

/** For a command that stays: with a dev server there, the page may be opened afterwards. */
export async function awaitGame(link: GameLink) {
  for (let isFirst = true; !link.isConnected; isFirst = false) {
    await link.reach().catch((error: unknown) => {
      if (!(error instanceof Unreachable && error.mayPass)) throw error;
      if (isFirst) complain(`${error.message}\nWaiting for it…`, 'warn');
    });
  }
}
