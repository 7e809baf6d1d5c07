import { watchLastWrite } from '../persist/last-write';
import type { Items } from '../persist/storage';

/** Files in a console's storage: one item each, and one that lists them. */
export function storageFiles(storage: Items, key: string) {
  const lastWrite = watchLastWrite(storage, `${key}:files`, (buried) => {
    if (buried) addToList(buried.split('\n'));
  });

  function get(item: string) {
    try {
      return storage.getItem(`${key}:${item}`) ?? undefined;
    } catch {
      // Blocked storage has had its warning, and holds no files.
      return undefined;
    }
  }
  const list = () => get('files')?.split('\n') ?? [];

  function addToList(names: string[]): void {
    lastWrite.write([...new Set([...list(), ...names])].join('\n'));
  }

  return {
    list,
    stop: lastWrite.stop,
    read: (name: string) => get(`file:${name.toLowerCase()}`),
    write(name: string, text: string) {
      storage.setItem(`${key}:file:${name.toLowerCase()}`, text);
      addToList([name.toLowerCase()]);
    },
  };
}
