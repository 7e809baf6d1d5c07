import type { CDPSession, Page } from '@playwright/test';
import { interleave, type Lab, mainThreadMs } from './lab.ts';
import type { Row } from './report.ts';

const FRAMES = 180;
/** Tall enough for every panel to show all its controls. */
const SCREEN = { width: 1100, height: 1300 };

async function msPerFrame(page: Page, cdp: CDPSession, changing: boolean): Promise<number> {
  const before = await mainThreadMs(cdp);
  await page.evaluate(async (args) => (await window.bench.loadControls()).play(...args), [
    FRAMES,
    changing,
  ] as const);
  return ((await mainThreadMs(cdp)) - before) / FRAMES;
}

export async function controlRows({ inPage }: Lab): Promise<Row[]> {
  const { tilde, lil, tweakpane } = await interleave(
    ['tilde', 'lil', 'tweakpane'] as const,
    (name) =>
      inPage(async (page, cdp) => {
        await page.setViewportSize(SCREEN);
        await page.evaluate(
          async (panel) => (await window.bench.loadControls()).mount(panel),
          name,
        );
        await cdp.send('Performance.enable');
        return {
          changing: await msPerFrame(page, cdp, true),
          still: await msPerFrame(page, cdp, false),
          rate: await page.evaluate(
            async (frames) => (await window.bench.loadControls()).redrawRate(frames),
            FRAMES,
          ),
        };
      }),
  );

  const row = (work: string, unit: string, key: keyof typeof tilde, target?: number): Row => ({
    work,
    unit,
    tilde: tilde[key],
    others: { 'lil-gui': lil[key], Tweakpane: tweakpane[key] },
    against: 'lil-gui',
    target,
  });
  return [
    row(
      '40 controls that all change each frame, main thread for each frame',
      'ms',
      'changing',
      0.5,
    ),
    row('The same, redraws (the aim is 30 or more)', 'a second', 'rate'),
    row('40 controls with nothing changing, main thread for each frame', 'ms', 'still', 1),
  ];
}
