import type { Items } from '../persist/storage';
import type { FileSource } from './source';
import { storageFiles } from './storage-files';

/** All of a console's files: the game's source, with storage over it if it cannot be written to. */
export function createCfgFolder(given: FileSource | undefined, storage: Items, key: string) {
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
    stopWatching: stored.stop,
  };
}
export type CfgFolder = ReturnType<typeof createCfgFolder>;
