import { GameLink } from '../client/game-link';
import { describeGame, findGames, isSocketUrl, type Search } from '../client/games';
import { print, printJson } from './output';
import { STATUS } from './status';

export async function listGames(search: Search, asJson: boolean) {
  if (isSocketUrl(search.url)) {
    // A game's own server has no list. It is there if it lets this side in.
    const link = new GameLink(search);
    await link.reach().finally(() => link.close());
  }
  const games = (await findGames(search)).map(({ game }) => game);
  if (asJson) printJson({ games });
  else for (const game of games) print(describeGame(game));
  return STATUS.ok;
}
