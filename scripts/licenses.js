import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './tools.js';

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;

/** @param {string} folder */
function notice(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} is bundled, but has no licence file.`);
  return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}`;
}

/**
 * A comment with our licence and those of the libraries among these modules. Empty if there are none.
 * @param {string[]} moduleIds
 */
export function licenseComment(moduleIds) {
  const folders = new Set(moduleIds.flatMap((id) => id.match(PACKAGE_FOLDER)?.[0] ?? []));
  if (!folders.size) return '';
  return `/*! ${[root, ...folders].map(notice).join('\n\n')}\n*/`;
}
