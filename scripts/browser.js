import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { attempt } from './tools.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const DISABLED_FEATURES = [
  // Each new window would load two pages for its address bar, which costs more than most tests.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // Chromium reads only the last such list, so this one repeats what Playwright's turns off.
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
];

/** Keeps the browser from using the network, or the processor, on its own account. */
export const QUIET_FLAGS = [
  `--disable-features=${DISABLED_FEATURES.join(',')}`,
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/**
 * The first of these programs that is on the PATH.
 * @param {string[]} names
 */
export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** @param {string} command */
const attemptInstall = (command) =>
  attempt(command, { env: { DEBIAN_FRONTEND: 'noninteractive' }, timeout: 1_800_000 });

/**
 * Does nothing, unless it is run as root on Debian.
 * @param {string[]} packages
 */
export function installFromDebian(...packages) {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return;
  attemptInstall(
    `apt-get update && apt-get install -y --no-install-recommends ${packages.join(' ')}`,
  );
}

/** The path of a Chrome or Chromium: `CHROME_BIN`, then the PATH, then Playwright's own. */
export async function findBrowser() {
  const { CHROME_BIN } = process.env;
  if (CHROME_BIN && !existsSync(CHROME_BIN))
    throw new Error(`CHROME_BIN is ${CHROME_BIN}, and there is no such file.`);
  const { chromium } = await import('@playwright/test');
  return (
    CHROME_BIN ||
    findOnPath(...NAMES) ||
    [...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path))
  );
}

/** Finds a browser, or installs one, or ends the script saying how to. */
export async function ensureBrowser() {
  // Debian's package comes first, since it brings the libraries that Playwright's download lacks.
  if (!(await findBrowser())) installFromDebian('chromium', 'fonts-dejavu-core');
  if (!(await findBrowser())) attemptInstall('playwright install chromium');
  const found = await findBrowser();
  if (found) return found;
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
