import type { CDPSession, Page } from '@playwright/test';
import { fileURLToPath } from 'node:url';
import { build, type InlineConfig, preview } from 'vite';
import { launchBrowser } from '../../../scripts/browser.js';
import { builtAliases } from '../../../scripts/built-aliases.ts';

const RUNS = Number(process.env.BENCH_RUNS ?? 5);
const RUN_LIMIT_MS = 120_000;
/** An isolated page has a clock fine enough for single slices. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

export type Figures = Record<string, number>;
export type Lab = Awaited<ReturnType<typeof openLab>>;

export const percentile = (numbers: readonly number[], percent: number) =>
  [...numbers].sort((a, b) => a - b)[Math.floor((numbers.length * percent) / 100)]!;

/** Runs the subjects in turn, several times over, and gives the median of each figure for each. */
export async function interleave<Name extends string | number, Result extends Figures>(
  names: readonly Name[],
  run: (name: Name) => Promise<Result>,
) {
  const results = names.map((): Result[] => []);
  for (let round = 0; round < RUNS; round++) {
    for (const [index, name] of names.entries()) results[index]!.push(await run(name));
  }
  const medians = (runs: Result[]) =>
    Object.fromEntries(
      Object.keys(runs[0]!).map((key) => [
        key,
        percentile(
          runs.map((result) => result[key]!),
          50,
        ),
      ]),
    );
  return Object.fromEntries(names.map((name, index) => [name, medians(results[index]!)])) as Record<
    Name,
    Result
  >;
}

/** How long a page's main thread has been busy, since `Performance.enable`. */
export async function mainThreadMs(cdp: CDPSession): Promise<number> {
  const { metrics } = await cdp.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
}

/** Serves a production build on loopback. `folder` is relative to `apps`. */
export async function serveBuilt(folder: string, { off = false } = {}) {
  const config: InlineConfig = {
    root: fileURLToPath(new URL(`../../${folder}`, import.meta.url)),
    configFile: false,
    logLevel: 'error',
    resolve: { alias: builtAliases({ off }) },
    build: { outDir: `.cache/bench${off ? '-off' : ''}` },
  };
  await build(config);
  const server = await preview({
    ...config,
    preview: { host: '127.0.0.1', port: 0, headers: ISOLATION },
  });
  return { url: server.resolvedUrls!.local[0]!, close: () => server.close() };
}

/** The benchmark's page, and a browser to open it in. */
export async function openLab() {
  const server = await serveBuilt('bench/page');
  const browser = await launchBrowser(['--js-flags=--expose-gc']);

  /** Each run has a fresh page, and is cut off if it takes too long. */
  async function inPage<T>(
    work: (page: Page, cdp: CDPSession) => Promise<T>,
    url = server.url,
  ): Promise<T> {
    const page = await browser.newPage({ viewport: { width: 1100, height: 700 } });
    const limit = setTimeout(() => page.close(), RUN_LIMIT_MS);
    try {
      await page.goto(url);
      return await work(page, await page.context().newCDPSession(page));
    } finally {
      clearTimeout(limit);
      await page.close();
    }
  }
  return {
    inPage,
    version: browser.version(),
    close: () => Promise.all([browser.close(), server.close()]),
  };
}
