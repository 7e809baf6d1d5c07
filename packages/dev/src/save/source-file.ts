import { isUtf8 } from 'node:buffer';
import { accessSync, constants, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { holdsScripts, parseScripts } from '../source/scripts.ts';
import type { Edit } from './literal.ts';
import { findSites, type Site } from './sites.ts';

/** A file as it is on the disk now, and what it registers. */
export interface SourceFile {
  /** With every link followed. */
  path: string;
  /** From the project's root, with forward slashes. */
  name: string;
  isInProject: boolean;
  bytes: Buffer;
  /** As Vite reads it: UTF-8, whatever it really is. */
  text: string;
  isUtf8: boolean;
  sites: Site[];
  hasSyntaxError: boolean;
}

const MAY_REGISTER = /cvar|expose/i;
const ANY_WRITE_BIT = 0o222;
const LAST_ASCII = 0x7f;

function readSource(root: string, given: string): SourceFile | undefined {
  let path, bytes;
  try {
    path = realpathSync(given);
    bytes = readFileSync(path);
  } catch {
    // The dev server also knows of modules that are virtual, or have been deleted.
    return undefined;
  }
  const text = bytes.toString();
  if (!MAY_REGISTER.test(text)) return undefined;
  const name = relative(root, path).replaceAll(sep, '/');
  const scripts = parseScripts(given, text);
  return {
    path,
    name,
    isInProject: !isAbsolute(name) && !/^\.\.\/|(^|\/)node_modules\//.test(name),
    bytes,
    text,
    isUtf8: isUtf8(bytes),
    sites: scripts.flatMap((script) => (script ? findSites(script) : [])),
    hasSyntaxError: scripts.includes(undefined),
  };
}

/** Those of the files that may register a cvar. A file with several paths is given once. */
export function readSources(root: string, paths: Iterable<string>): SourceFile[] {
  const realRoot = realpathSync(root);
  const files = [...new Set(paths)].filter(holdsScripts).map((path) => readSource(realRoot, path));
  const byPath = new Map(files.filter((file) => !!file).map((file) => [file.path, file]));
  return [...byPath.values()];
}

/** Replacing a file needs only its folder, but a read-only file is so for a reason. */
export function isWritable({ path }: SourceFile): boolean {
  try {
    accessSync(path, constants.W_OK);
    accessSync(dirname(path), constants.W_OK);
    return !!(statSync(path).mode & ANY_WRITE_BIT);
  } catch {
    return false;
  }
}

/**
 * Where an ASCII character of the text is in the bytes. Decoding keeps every ASCII byte and makes no
 * other, so counting them holds for a file that is not UTF-8 too.
 */
function byteOffsetOf({ text, bytes }: SourceFile, offset: number): number {
  let byte = -1;
  for (let index = 0; index <= offset; index++) {
    if (text.charCodeAt(index) > LAST_ASCII) continue;
    byte++;
    while (bytes[byte]! > LAST_ASCII) byte++;
  }
  return byte;
}

/** The file's bytes with these tokens replaced. A token starts and ends in ASCII. */
export function applyEdits(file: SourceFile, edits: readonly Edit[]): Buffer {
  const pieces: Buffer[] = [];
  let copied = 0;
  for (const { token, spelling } of edits.toSorted((a, b) => a.token.start - b.token.start)) {
    pieces.push(file.bytes.subarray(copied, byteOffsetOf(file, token.start)));
    pieces.push(Buffer.from(spelling));
    copied = byteOffsetOf(file, token.start + token.spelling.length - 1) + 1;
  }
  return Buffer.concat([...pieces, file.bytes.subarray(copied)]);
}
