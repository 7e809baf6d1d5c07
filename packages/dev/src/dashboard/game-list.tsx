import type { Game } from '../link/game.ts';

interface GameListProps {
  games: Game[];
  chosen: Game | undefined;
  onChoose(game: Game): void;
}

/** A button for each game. The chosen one keeps its button while it is away. */
export function GameList({ games, chosen, onChoose }: GameListProps) {
  const away = games.some(({ id }) => id === chosen?.id) ? undefined : chosen;
  return (
    <nav aria-label="Games">
      {[...(away ? [away] : []), ...games].map((game) => (
        <button
          key={game.id}
          type="button"
          title={game.url}
          aria-pressed={game.id === chosen?.id}
          data-away={game === away || undefined}
          onClick={() => onChoose(game)}
        >
          <b>{game.name}</b>
          <small>
            {game.id} · {game === away ? 'away' : game.device}
          </small>
        </button>
      ))}
    </nav>
  );
}
