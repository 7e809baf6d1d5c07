import { MAX_CFG_BYTES } from '../limits';
import { type FetchResponse, globals } from '../platform/globals';
import { decodeCfg, tooLarge } from './decode';
import type { FileSource } from './source';

type BodyReader = ReturnType<NonNullable<FetchResponse['body']>['getReader']>;

/** Stops at the limit, since a reply need not say how long it is. */
async function readUpToLimit(reader: BodyReader): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (;;) {
    const { value } = await reader.read();
    if (!value) break;
    length += value.length;
    if (length > MAX_CFG_BYTES) throw tooLarge();
    chunks.push(value);
  }
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

function isMissing(name: string, { status }: FetchResponse): boolean {
  // Object stores answer 403 for a missing file, and most games have no autoexec.
  return status === 404 || status === 410 || (status === 403 && name === 'autoexec.cfg');
}

/** A dev server answers a missing file with its index.html. */
function isPage(text: string, { headers }: FetchResponse): boolean {
  if (/^\s*<(!doctype\s+html|html|head|script|!--)/i.test(text)) return true;
  return !!headers.get('content-type')?.includes('html') && /^\s*</.test(text);
}

async function textOf(name: string, response: FetchResponse): Promise<string | undefined> {
  const reader = response.body?.getReader();
  try {
    if (isMissing(name, response)) return undefined;
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    if (Number(response.headers.get('content-length')) > MAX_CFG_BYTES) throw tooLarge();
    const text = decodeCfg(await (reader ? readUpToLimit(reader) : response.arrayBuffer()));
    return isPage(text, response) ? undefined : text;
  } finally {
    // What was not read is not downloaded. A stream that has failed rejects again, with nothing new to say.
    reader?.cancel().catch(() => {});
  }
}

/** Files on a web server, under `baseUrl`. */
export function fetchFiles(baseUrl: string | { href: string }): FileSource {
  const root = (typeof baseUrl === 'string' ? baseUrl : baseUrl.href).replace(/[^/]$/, '$&/');
  return {
    async read(name, options) {
      const url = root + name.split('/').map(encodeURIComponent).join('/');
      return textOf(name, await globals.fetch(url, { cache: 'no-cache', signal: options?.signal }));
    },
  };
}
