import { expect, type Page } from '@playwright/test';
import { createServer, preview, type PreviewServer, type ViteDevServer } from 'vite';
import { launchBrowser } from '../../../scripts/browser.js';

type Steps = (page: Page) => Promise<void>;

const LOOPBACK = { host: '127.0.0.1', port: 0 };

/** Takes the steps on a page in Chromium. An error or a warning fails it, unless it matches `harmless`. */
export async function visit(url: string, steps: Steps, harmless?: RegExp) {
  const browser = await launchBrowser(['--use-angle=swiftshader', '--enable-unsafe-swiftshader']);
  try {
    const page = await (await browser.newContext()).newPage();
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      if (/error|warn/.test(message.type())) problems.push(message.text());
    });
    await page.goto(url);
    await steps(page);
    expect(problems.filter((problem) => !harmless?.test(problem))).toEqual([]);
  } finally {
    await browser.close();
  }
}

async function visitServer(server: PreviewServer | ViteDevServer, steps: Steps, harmless?: RegExp) {
  try {
    await visit(server.resolvedUrls!.local[0]!, steps, harmless);
  } finally {
    await server.close();
  }
}

/** The same, on what Vite has built in a project. */
export async function visitBuild(root: string, steps: Steps, harmless?: RegExp) {
  const server = await preview({ root, configFile: false, logLevel: 'error', preview: LOOPBACK });
  await visitServer(server, steps, harmless);
}

/** The same, on a project's sources. */
export async function visitDevServer(root: string, steps: Steps, harmless?: RegExp) {
  const server = await createServer({ root, logLevel: 'error', server: LOOPBACK });
  await visitServer(await server.listen(), steps, harmless);
}

/** Runs a line at the console's prompt. */
export async function submit(page: Page, line: string) {
  await page.getByRole('combobox', { name: 'Command' }).fill(line);
  await page.keyboard.press('Enter');
}
