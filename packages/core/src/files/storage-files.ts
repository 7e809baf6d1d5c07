import { watchLastWrite } from '../persist/last-write';
import type { ConsoleStorage } from '../persist/storage';

/** Files in a console's storage: one item each, and one that lists them. */
export function storageFiles(storage: ConsoleStorage, key: string) {
  const lastWrite = watchLastWrite(storage, `${key}:files`, (buried) => {
    if (buried) addToList(buried.split('\n').filter((name) => get(`file:${name}`) !== undefined));
  });

  function get(item: string) {
    try {
      return storage.getItem(`${key}:${item}`) ?? undefined;
    } catch {
      // Blocked storage has had its warning, and holds no files.
      return undefined;
    }
  }
  const list = () => get('files')?.split('\n').filter(Boolean) ?? [];

  function addToList(names: string[]): void {
    lastWrite.write([...new Set([...list(), ...names])].join('\n'));
  }

  return {
    list,
    stop: lastWrite.stop,
    read: (name: string) => get(`file:${name.toLowerCase()}`),
    remove(name: string) {
      storage.removeItem(`${key}:file:${name.toLowerCase()}`);
      lastWrite.write(
        list()
          .filter((other) => other !== name.toLowerCase())
          .join('\n'),
      );
    },
    write(name: string, text: string) {
      storage.setItem(`${key}:file:${name.toLowerCase()}`, text);
      addToList([name.toLowerCase()]);
    },
  };
}
