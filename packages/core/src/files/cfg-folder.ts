import type { ConsoleStorage } from '../persist/storage';
import type { FileSource } from './source';
import { storageFiles } from './storage-files';

/** All of a console's files: the game's source, with storage over it if it cannot be written to. */
export function createCfgFolder(
  given: FileSource | undefined,
  storage: ConsoleStorage,
  key: string,
) {
  const stored = storageFiles(storage, key);
  const writable: FileSource = given?.write ? given : stored;
  const games = given ?? stored;
  const sources = [...new Set([writable, games])];
  return {
    /** In the order in which they are searched. */
    sources,
    /** The game's own, in which a player's file cannot stand in for the defaults. */
    games,
    list: () => sources.flatMap((source) => [...(source.list?.() ?? [])]),
    write: (name: string, text: string) => writable.write!(name, text),
    remove(name: string) {
      const isOwn = [...(writable.list?.() ?? [])].some(
        (own) => own.toLowerCase() === name.toLowerCase(),
      );
      if (!isOwn) throw new Error('it is part of the game');
      if (!writable.remove) throw new Error('the game gave its files no remove function');
      return writable.remove(name);
    },
    stopWatching: stored.stop,
  };
}
export type CfgFolder = ReturnType<typeof createCfgFolder>;
