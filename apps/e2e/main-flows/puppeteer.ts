// Chromium and a stock Firefox, which Playwright cannot drive. Puppeteer can, over WebDriver BiDi.
import { type KeyInput, launch, type LaunchOptions } from 'puppeteer-core';
import { QUIET_FLAGS } from '../../../scripts/browser.js';
import { pathOf } from '../../../scripts/engines.js';
import { type Driver, VIEWPORT } from './driver.ts';

/** Keeps Firefox from using the network on its own account. The harness has an address, and needs no names. */
const QUIET_PREFS = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
};

async function start(options: LaunchOptions): Promise<Driver> {
  const browser = await launch({ ...options, defaultViewport: VIEWPORT, timeout: 120_000 });
  const page = await browser.newPage();
  const { keyboard, mouse } = page;
  return {
    async goto(url) {
      await page.goto(url, { timeout: 0 });
    },
    evaluate: <T>(expression: string) => page.evaluate(expression) as Promise<T>,
    keyDown: (key) => keyboard.down(key as KeyInput),
    keyUp: (key) => keyboard.up(key as KeyInput),
    mouseMove: (to) => mouse.move(...to),
    mouseDown: () => mouse.down(),
    mouseUp: () => mouse.up(),
    doubleClick: (at) => mouse.click(...at, { count: 2 }),
    async wheel(at, deltaY) {
      await mouse.move(...at);
      await mouse.wheel({ deltaY });
    },
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

export const startChromium = async () =>
  start({
    executablePath: await pathOf('Chromium'),
    // Its sandbox refuses to run as root, which CI is.
    args: [
      ...QUIET_FLAGS,
      '--no-sandbox',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });

export const startFirefox = async () =>
  start({
    browser: 'firefox',
    executablePath: await pathOf('Firefox'),
    extraPrefsFirefox: { ...QUIET_PREFS, 'widget.gtk.overlay-scrollbars.enabled': false },
  });
