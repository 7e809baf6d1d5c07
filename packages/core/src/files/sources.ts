import { MAX_FILE_BYTES } from '../limits';
import { watchLastWrite } from '../persist/last-write';
import type { Items } from '../persist/storage';
import { globals } from '../platform/globals';
import { decodeCfg, tooLarge } from './decode';

type Content = string | Uint8Array | ArrayBuffer | undefined;

/** Where cfg files live. Names come with forward slashes, and never lead outside the root. */
export interface FileSource {
  /** Text, bytes in any supported encoding, or `undefined` if there is no such file. */
  read(name: string): Content | Promise<Content>;
  /** Without it, files that the console writes go to its `storage`. */
  write?(name: string, text: string): unknown;
  /** The names to suggest after `exec`. */
  list?(): Iterable<string>;
}

/** Files held in memory, by name. Names ignore letter case. */
export function memoryFiles(initial: Record<string, Content> = {}) {
  const files = new Map<string, [name: string, content: Content]>();
  const keyOf = (name: string) => name.toLowerCase().replaceAll('\\', '/');
  const write = (name: string, content: Content) => void files.set(keyOf(name), [name, content]);
  for (const [name, content] of Object.entries(initial)) write(name, content);
  return {
    read: (name: string) => files.get(keyOf(name))?.[1],
    write,
    list: () => [...files.values()].map(([name]) => name),
  };
}

/** Files on a web server, under `baseUrl`. */
export function fetchFiles(baseUrl: string | { href: string }): FileSource {
  const root = (typeof baseUrl === 'string' ? baseUrl : baseUrl.href).replace(/[^/]$/, '$&/');
  return {
    async read(name) {
      const url = root + name.split('/').map(encodeURIComponent).join('/');
      const response = await globals.fetch(url, { cache: 'no-cache' });
      // Object stores answer 403 for a missing file, and most games have no autoexec.
      const missing = name === 'autoexec.cfg' ? [403, 404, 410] : [404, 410];
      if (missing.includes(response.status)) return undefined;
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      if (Number(response.headers.get('content-length')) > MAX_FILE_BYTES) throw tooLarge();
      const text = decodeCfg(await response.arrayBuffer());
      // A dev server answers a missing file with its index.html.
      return /^\s*<(!doctype\s+html|html|head|script|!--)/i.test(text) ||
        (response.headers.get('content-type')?.includes('html') && /^\s*</.test(text))
        ? undefined
        : text;
    },
  };
}

/** Files in a console's storage: one item each, and one that lists them. */
export function storageFiles(storage: Items, key: string) {
  function get(item: string) {
    try {
      return storage.getItem(`${key}:${item}`) ?? undefined;
    } catch {
      // Blocked storage has had its warning, and holds no files.
      return undefined;
    }
  }
  const list = () => get('files')?.split('\n') ?? [];
  const lastWrite = watchLastWrite(
    storage,
    `${key}:files`,
    (buried) => buried && addToList(buried),
  );
  const addToList = (lines: string): void =>
    lastWrite.write([...new Set([...list(), ...lines.split('\n')])].join('\n'));
  return {
    list,
    stop: lastWrite.stop,
    read: (name: string) => get(`file:${name.toLowerCase()}`),
    write(name: string, text: string) {
      storage.setItem(`${key}:file:${name.toLowerCase()}`, text);
      addToList(name.toLowerCase());
    },
  };
}
