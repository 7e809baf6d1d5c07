import type { GameLink } from '../client/game-link';
import { printableLine } from '../client/printable';

/** As readline wants them: the words that could stand at the end of `line`, and what they replace. */
export async function complete(link: GameLink, line: string): Promise<[string[], string]> {
  if (!link.isConnected) return [[], line];
  link.remote.complete(line);
  // The game answers in order, so the suggestions are here when this is.
  await link.execute('');
  const { from, items, total, common, code } = link.remote.complete(line);
  const typed = line.slice(from);
  const all = items.map(({ insert }) => insert).filter((word) => word === printableLine(word));
  const continuing = all.filter((word) => word.toLowerCase().startsWith(typed.toLowerCase()));
  const words = continuing.length ? continuing : all;
  // Readline types what they all begin with, which must hold for those that were left out too.
  if (total > items.length && words.length === all.length)
    return [[...words, printableLine(common ?? typed)], typed];
  return [words.length === 1 && !code ? [`${words[0]} `] : words, typed];
}
