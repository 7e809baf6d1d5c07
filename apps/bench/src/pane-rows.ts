import type { CDPSession, Page } from '@playwright/test';
import type { Setup } from '../page/subject.ts';
import { type Figures, interleave, type Lab, mainThreadMs, percentile } from './lab.ts';
import type { Row } from './report.ts';

const SUBJECTS = ['tilde', 'list', 'xterm'] as const;
const FRAMES = 300;
type Results = Record<(typeof SUBJECTS)[number], Figures>;

const mount = (page: Page, name: string, setup: Partial<Setup>) =>
  page.evaluate((args) => window.bench.panes.mount(...args), [
    name,
    { capacity: 1_000_000, wrap: false, hide: true, ...setup },
  ] as [string, Setup]);
const load = (page: Page, count: number) =>
  page.evaluate((lines) => window.bench.panes.load(lines), count);

const filter = (page: Page, name: string) =>
  page.evaluate((sliced) => window.bench.panes.filter(sliced), name === 'tilde');

function row(
  work: string,
  unit: string,
  { tilde, list, xterm }: Results,
  key: string,
  target?: number,
  against = 'List',
): Row {
  return {
    work,
    unit,
    tilde: tilde[key]!,
    others: { List: list[key]!, 'xterm.js': xterm[key]! },
    against,
    target,
  };
}

/** The JS heap, ArrayBuffers and Blink's heap together, just after a collection: the frames after a flood make garbage. */
async function megabytes(page: Page, cdp: CDPSession): Promise<number> {
  for (let round = 0; round < 2; round++) {
    await page.waitForTimeout(300);
    await cdp.send('HeapProfiler.collectGarbage');
  }
  const { usedSize, backingStorageSize, embedderHeapUsedSize } =
    await cdp.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize + embedderHeapUsedSize) / 1e6;
}

const sliceRow = (work: string, { tilde, list, xterm }: Results): Row => ({
  work,
  unit: 'ms',
  tilde: tilde.longest!,
  against: 'limit',
  target: 1,
  others: { limit: 4, List: list.longest!, ...(xterm.longest && { 'xterm.js': xterm.longest }) },
});

export async function loadRows({ inPage }: Lab): Promise<Row[]> {
  const results = await interleave(SUBJECTS, (name) =>
    inPage(async (page) => {
      await mount(page, name, {});
      return { load: await load(page, 100_000), ...(await filter(page, name)) };
    }),
  );
  return [
    row('100,000 lines, until painted', 'ms', results, 'load', 1),
    row('Filter 100,000 lines, until painted', 'ms', results, 'total', 1),
    sliceRow('Filter 100,000 lines, longest slice', results),
  ];
}

export async function millionRows({ inPage }: Lab): Promise<Row[]> {
  const results = await interleave(SUBJECTS, (name) =>
    inPage(async (page, cdp) => {
      await mount(page, name, {});
      const figures = {
        load: await load(page, 1_000_000),
        memory: await megabytes(page, cdp),
        longest: 0,
        later: 0,
      };
      if (name === 'tilde') {
        await load(page, 1_000_000);
        figures.later = await megabytes(page, cdp);
      }
      if (name !== 'xterm') figures.longest = (await filter(page, name)).longest;
      return figures;
    }),
  );
  const { later, memory } = results.tilde;
  return [
    row('1,000,000 lines, until painted', 'ms', results, 'load', 1),
    row('Memory at 1,000,000 lines', 'MB', results, 'memory', 0.72),
    {
      work: 'Memory after 1,000,000 more',
      unit: 'MB',
      tilde: later,
      others: { before: memory },
      against: 'before',
      target: 1.02,
    },
    sliceRow('Filter 1,000,000 lines, longest slice', results),
  ];
}

const FLOODS = [
  { work: 'following', target: 0.4, withSlowFrames: true },
  { work: 'full and evicting', full: true, target: 0.5 },
  { work: 'wrapped to three rows', length: 300 },
  { work: 'filter on (peers have none)', filter: 'shadow light,camera frame' },
];

export async function floodRows({ inPage }: Lab): Promise<Row[]> {
  const rows = [];
  for (const { work, target, withSlowFrames, full, length = 100, filter = '' } of FLOODS) {
    const results = await interleave(SUBJECTS, (name) =>
      inPage(async (page, cdp) => {
        await mount(page, name, {
          wrap: length > 100,
          hide: false,
          ...(full && { capacity: 100_000 }),
        });
        if (full) await load(page, 100_000);
        await page.evaluate((args) => window.bench.panes.prepareFlood(...args), [
          FRAMES,
          length,
          name === 'tilde' ? filter : '',
        ] as const);
        await cdp.send('Performance.enable');
        const before = await mainThreadMs(cdp);
        const gaps = await page.evaluate(() => window.bench.panes.flood());
        return { frame: ((await mainThreadMs(cdp)) - before) / FRAMES, slow: percentile(gaps, 99) };
      }),
    );
    const better = (key: 'frame' | 'slow') =>
      results.list[key] < results.xterm[key] ? 'List' : 'xterm.js';
    rows.push(row(`200 lines a frame, ${work}`, 'ms', results, 'frame', target, better('frame')));
    if (withSlowFrames)
      rows.push(row('The same, 99th percentile frame', 'ms', results, 'slow', 1, better('slow')));
  }
  return rows;
}
