import { MAX_CFG_BYTES } from '../limits';
import { globals } from '../platform/globals';

type Content = string | Uint8Array | ArrayBuffer;

export const tooLarge = (maxBytes = MAX_CFG_BYTES) =>
  new Error(`it is over the limit of ${maxBytes / 2 ** 20} MB for a cfg file`);

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'be';
  // Without a mark, UTF-16 shows in the zero halves of its ASCII characters.
  const start = bytes.subarray(0, 512);
  const zeros = (half: number) => start.filter((byte, at) => !byte && at % 2 === half).length;
  if (zeros(1) > start.length / 8) return 'le';
  return zeros(0) > start.length / 8 ? 'be' : undefined;
}

const UTF8_MARK = [0xef, 0xbb, 0xbf];
const LINE = /[^\r\n]+/g;
const BEYOND_ASCII = /[^\0-\x7f]+/g;

/**
 * For a file that is not all UTF-8, as when two editors have had it: each line is UTF-8 if it can
 * be, and else Windows-1252. A mark vouches for UTF-8, so then only the stray bytes are not.
 */
function decodeMixed(file: Uint8Array): string {
  const isMarked = UTF8_MARK.every((byte, at) => file[at] === byte);
  const bytes = file.subarray(isMarked ? UTF8_MARK.length : 0);
  const utf8 = new globals.TextDecoder('utf-8');
  // Without `stream`, Node 20 decodes this as Latin-1 and loses the curly quotes.
  const oneForEachByte = new globals.TextDecoder('windows-1252').decode(bytes, { stream: true });
  return oneForEachByte.replace(isMarked ? BEYOND_ASCII : LINE, (piece, at: number) => {
    const text = utf8.decode(bytes.subarray(at, at + piece.length));
    return text.includes('\ufffd') ? piece : text;
  });
}

/** The text of a cfg file in UTF-8, UTF-16 or Windows-1252. Throws if it is over the size limit. */
export function decodeCfg(content: Content): string;
/** The same, with another limit than the 8 MB of `exec`. */
export function decodeCfg(content: Content, options: { maxBytes?: number }): string;
export function decodeCfg(content: Content, { maxBytes = MAX_CFG_BYTES } = {}): string {
  if ((typeof content === 'string' ? content.length : content.byteLength) > maxBytes)
    throw tooLarge(maxBytes);
  if (typeof content === 'string') return content;
  const bytes = new Uint8Array(content);
  const order = utf16Order(bytes);
  if (order) return new globals.TextDecoder(`utf-16${order}`).decode(bytes);
  try {
    return new globals.TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeMixed(bytes);
  }
}
