// Finds and installs the browsers that the main flows run in.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ensureBrowser, findBrowser, findOnPath, installFromDebian } from './browser.js';

/** It lies among WebKit's libraries, in a folder that is named after the processor. */
function findMiniBrowser() {
  const folders = existsSync('/usr/lib') ? readdirSync('/usr/lib') : [];
  return folders
    .map((folder) => join('/usr/lib', folder, 'webkit2gtk-4.1/MiniBrowser'))
    .find((path) => existsSync(path));
}

/** How to find each program, and the Debian package that has it. */
const PROGRAMS = {
  Chromium: { find: findBrowser, debian: 'chromium' },
  Firefox: { find: () => findOnPath('firefox-esr', 'firefox'), debian: 'firefox-esr' },
  WebKitWebDriver: { find: () => findOnPath('WebKitWebDriver'), debian: 'webkit2gtk-driver' },
  MiniBrowser: { find: findMiniBrowser, debian: 'webkit2gtk-driver' },
  Xvfb: { find: () => findOnPath('Xvfb'), debian: 'xvfb' },
};

/**
 * Where a program is. Throws if it is missing, saying how to get it.
 * @param {keyof typeof PROGRAMS} name
 */
export async function pathOf(name) {
  const { find, debian } = PROGRAMS[name];
  const path = await find();
  if (path) return path;
  throw new Error(
    `${name} was not found, so its engine cannot be tested. On Debian: sudo apt-get install ${debian}`,
  );
}

/** Installs what is missing, where that is possible. An engine that is still missing fails its tests. */
export async function installEngines() {
  await ensureBrowser();
  const missing = new Set();
  for (const { find, debian } of Object.values(PROGRAMS)) if (!(await find())) missing.add(debian);
  if (missing.size > 0) installFromDebian(...missing);
}
