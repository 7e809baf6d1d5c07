import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { attempt } from './tools.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** Keeps the browser from using the network on its own account. */
export const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** The path of a Chrome or Chromium: `CHROME_BIN`, then the PATH, then Playwright's own. */
export async function findBrowser() {
  const { CHROME_BIN, PATH = '' } = process.env;
  if (CHROME_BIN && !existsSync(CHROME_BIN))
    throw new Error(`CHROME_BIN is ${CHROME_BIN}, and there is no such file.`);
  const { chromium } = await import('@playwright/test');
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  return (
    CHROME_BIN ||
    [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path))
  );
}

/** Finds a browser, or installs one, or ends the script saying how to. */
export async function ensureBrowser() {
  const debian =
    'apt-get update && apt-get install -y --no-install-recommends chromium fonts-dejavu-core';
  const asRoot = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  // Debian's package comes first, since it brings the libraries that Playwright's download lacks.
  for (const command of [...(asRoot ? [debian] : []), 'playwright install chromium', undefined]) {
    const found = await findBrowser();
    if (found) return found;
    if (command) attempt(command, { env: { DEBIAN_FRONTEND: 'noninteractive' }, timeout: 900_000 });
  }
  console.error(
    `No Chrome or Chromium was found, and none could be installed. Do one of these, then try again:
  Debian:    sudo apt-get install chromium
  Anywhere:  npx playwright install --with-deps chromium
  Or set CHROME_BIN to the path of a Chrome that you have.`,
  );
  process.exit(1);
}

/**
 * For scripts that drive a browser outside the test runner.
 * @param {string[]} [flags]
 */
export async function launchBrowser(flags = []) {
  const { chromium } = await import('@playwright/test');
  return chromium.launch({
    executablePath: await ensureBrowser(),
    args: [...QUIET_FLAGS, ...flags],
  });
}
