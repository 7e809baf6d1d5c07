import { GameLink } from '../client/game-link';
import type { Search } from '../client/games';
import { awaitGame } from './await-game';
import { printEntry } from './output';
import { STATUS } from './status';

export async function printLog(search: Search, follows: boolean, asJson: boolean) {
  const link = new GameLink(search, { onEntry: (entry) => printEntry(entry, asJson) });
  try {
    await (follows ? awaitGame(link) : link.reach());
    if (link.remote.access === 'player')
      throw new Error("This token gives a player's access, and a player is not sent the log.");
    await (follows ? link.keepUp() : link.catchUp());
    return STATUS.ok;
  } finally {
    link.close();
  }
}
