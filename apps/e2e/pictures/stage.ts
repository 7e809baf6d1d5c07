import type { BrowserContextOptions, Page } from '@playwright/test';
import type { TildeConsole } from '@tilde-console/core';
import { join } from 'node:path';
import { launchBrowser } from '../../../scripts/browser.js';
import { findRelays } from '../../../scripts/source-plugin.ts';
import { root } from '../../../scripts/tools.js';

const DESKTOP = { viewport: { width: 1200, height: 675 } };
export const PHONE = {
  viewport: { width: 390, height: 700 },
  hasTouch: true,
  isMobile: true,
  userAgent: 'Mozilla/5.0 (Linux; Android 15) AppleWebKit/537.36 Chrome/156.0 Mobile Safari/537.36',
};

/** What the playground's page offers. */
export type GameWindow = Window & typeof globalThis & { con: TildeConsole };

export const frames = (page: Page, count = 20) =>
  page.evaluate(async (left) => {
    while (left--) await new Promise(requestAnimationFrame);
  }, count);

/** Until the playground has run its defaults cfg. */
export const untilStarted = (page: Page) =>
  page.waitForFunction(() => (window as GameWindow).con?.binds.get('r'));

/** Runs statements without an echo. A picture of a failure that was not meant is no use. */
export async function run(page: Page, text: string) {
  const { errors } = await page.evaluate((all) => (window as GameWindow).con.execute(all), text);
  if (errors.length) throw new Error(errors.join('\n'));
}

/** Runs lines as the prompt does. */
export async function submit(page: Page, ...lines: string[]) {
  for (const line of lines)
    await page.evaluate((text) => (window as GameWindow).con.submit(text), line);
}

/** The link that the playground's dev server prints. */
export async function dashboardLink(): Promise<string> {
  const [relay] = await findRelays(join(root, 'apps/playground'));
  return `${process.env.PLAYGROUND_URL}__tilde/#token=${relay!.token}`;
}

/** A browser for one picture. */
export async function openStage() {
  const browser = await launchBrowser();

  async function open(url: string, device: BrowserContextOptions = DESKTOP) {
    const page = await (await browser.newContext(device)).newPage();
    await page.goto(url);
    return page;
  }

  async function playground(device?: BrowserContextOptions) {
    const page = await open(process.env.PLAYGROUND_URL!, device);
    await untilStarted(page);
    return page;
  }

  /** Several pictures as one. */
  async function sideBySide(pictures: Buffer[]) {
    const images = pictures.map(
      (png) => `<img src="data:image/png;base64,${png.toString('base64')}">`,
    );
    const page = await open('about:blank');
    const style = 'display: flex; width: max-content; gap: 12px; padding: 12px; background: #333';
    await page.setContent(`<main style="${style}">${images.join('')}</main>`);
    return page.locator('main').screenshot();
  }

  return { open, playground, sideBySide, close: () => browser.close() };
}

/** Sets a scene, and gives its PNG. */
export type Picture = (stage: Awaited<ReturnType<typeof openStage>>) => Promise<Buffer>;
