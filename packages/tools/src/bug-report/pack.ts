import { strToU8, type Zippable, zipSync } from 'fflate';
import type { Content } from './attachments';

/** How much of each file's end the text form has. */
const TEXT_LENGTH = 50_000;

export function packZip(files: ReadonlyMap<string, Content>, date: Date): File {
  const entries: Zippable = {};
  for (const [name, content] of files) {
    const bytes = typeof content === 'string' ? strToU8(content) : content;
    entries[name] = [bytes, { level: name.endsWith('.png') ? 0 : 6 }];
  }
  // A zip has no dates outside these years, and a device's clock may.
  const year = date.getFullYear();
  const mtime = year >= 1980 && year < 2100 ? date : new Date(1980, 0, 2);
  const stamp = date.toJSON().slice(0, 19).replace(/[T:]/g, '-');
  const zip = zipSync(entries, { mtime }) as Uint8Array<ArrayBuffer>;
  return new File([zip], `bugreport-${stamp}.zip`, { type: 'application/zip' });
}

/** The report for a clipboard, where no file can leave the page. */
export function packText(files: ReadonlyMap<string, Content>): string {
  const textOf = (content: Content) => {
    if (typeof content !== 'string') return '(only in the zip)';
    return content.length > TEXT_LENGTH ? `…${content.slice(-TEXT_LENGTH)}` : content;
  };
  return [...files].map(([name, content]) => `===== ${name} =====\n${textOf(content)}`).join('\n');
}
