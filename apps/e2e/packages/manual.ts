import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../../scripts/tools.js';
import { PACKAGES } from './pack.ts';

/** Every page that a user reads, by its path in the repository. */
export const manualPages = () =>
  [
    'README.md',
    ...readdirSync(join(root, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
    ...PACKAGES.map((path) => `${path}/README.md`),
  ].filter((name) => name.endsWith('.md'));

const proseOf = (page: string) =>
  readFileSync(join(root, page), 'utf8').replace(/^```[^]*?^```/gm, '');

function anchorsOf(page: string): string[] {
  const headings = proseOf(page).match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((text) =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function leadsSomewhere(page: string, link: string): boolean {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor));
}

/** Each link of the manual to a page, a heading or a picture of its own. */
export function checkLinks() {
  const broken = manualPages().flatMap((page) =>
    (
      proseOf(page)
        .replace(/`.*?`/g, '')
        .match(/(?<=\]\()(?!https?:)[^)]+/g) ?? []
    )
      .filter((link) => !leadsSomewhere(page, link))
      .map((link) => `${page}: ${link}`),
  );
  assert.deepEqual(broken, [], 'These links lead nowhere.');
}
