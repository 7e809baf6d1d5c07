/** A file of the report: text, or bytes that are not text. */
export type Content = string | Uint8Array;

const MAX_NAME_LENGTH = 100;

/** A name that stays in its folder on every system, and that none of `taken` has. */
export function fileNameFor(name: string, taken: readonly string[]): string {
  const plain = name.replace(/[^\p{L}\p{N}._ -]|^\.+|[. ]+$/gu, '_').slice(-MAX_NAME_LENGTH) || '_';
  const isTaken = (candidate: string) =>
    taken.some((other) => other.toLowerCase() === candidate.toLowerCase());
  let free = plain;
  for (let copy = 2; isTaken(free); copy++) free = `${copy}-${plain}`;
  return free;
}

async function bytesOf(value: unknown): Promise<Uint8Array | undefined> {
  if (value instanceof Blob) return new Uint8Array(await value.arrayBuffer());
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (!ArrayBuffer.isView(value)) return undefined;
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

/** JSON would write these as `{}`, or not at all. */
function plainValue(value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [...value];
  if (value instanceof Error) return value.stack ?? String(value);
  return typeof value === 'bigint' ? String(value) : value;
}

/** What the game attached, without its secrets. Bytes cannot be masked, so those that hold one are refused. */
export async function contentOf(
  given: unknown,
  redact: (text: string) => string,
): Promise<Content> {
  const value = await given;
  if (typeof value === 'string') return redact(value);
  const bytes = await bytesOf(value);
  if (bytes) {
    const texts = ['utf-8', 'utf-16le'].map((encoding) => new TextDecoder(encoding).decode(bytes));
    if (texts.some((text) => redact(text) !== text)) throw new Error('it holds a PROTECTED value');
    return bytes;
  }
  // Before they are escaped, since a string may be JSON itself.
  const replace = (_key: string, field: unknown) =>
    typeof field === 'string' ? redact(field) : plainValue(field);
  const json = JSON.stringify(value, replace, 2) as string | undefined;
  if (json === undefined) throw new Error(`${typeof value} cannot be written as a file`);
  return redact(json);
}
