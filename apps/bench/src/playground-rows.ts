import type { TildeConsole } from '@tilde-console/core';
import type { CDPSession, Page } from '@playwright/test';
import { interleave, type Lab, mainThreadMs, serveBuilt } from './lab.ts';
import type { Row } from './report.ts';

const WARM_UP_FRAMES = 90;
const FRAMES = 240;
/** What each case runs before it is measured. The off build runs nothing. */
const CASES = { none: '', closed: 'tweaks 0', open: 'tweaks 1; showconsole' };

const waitFrames = (page: Page, count: number) =>
  page.evaluate(async (left) => {
    while (left--) await new Promise(requestAnimationFrame);
  }, count);

async function msPerFrame(page: Page, cdp: CDPSession, statements: string): Promise<number> {
  await page.locator('#game canvas').waitFor();
  await waitFrames(page, WARM_UP_FRAMES / 2);
  if (statements) {
    const { errors } = await page.evaluate(
      (text) => (window as unknown as { con: TildeConsole }).con.execute(text),
      statements,
    );
    if (errors.length) throw new Error(errors.join('\n'));
  }
  await waitFrames(page, WARM_UP_FRAMES / 2);
  await cdp.send('Performance.enable');
  const before = await mainThreadMs(cdp);
  await waitFrames(page, FRAMES);
  return ((await mainThreadMs(cdp)) - before) / FRAMES;
}

/** The playground's own frame, built against `./off` and with the console. */
export async function playgroundRows({ inPage }: Lab): Promise<Row[]> {
  const without = await serveBuilt('playground', { off: true });
  const whole = await serveBuilt('playground');
  try {
    const { none, closed, open } = await interleave(['none', 'closed', 'open'] as const, (name) =>
      inPage(
        async (page, cdp) => ({ frame: await msPerFrame(page, cdp, CASES[name]) }),
        name === 'none' ? without.url : whole.url,
      ),
    );
    const row = (work: string, tilde: number): Row => ({
      work: `The playground, main thread for each frame: ${work}`,
      unit: 'ms',
      tilde,
      others: { 'no console': none.frame },
      against: 'no console',
    });
    return [row('console closed', closed.frame), row('Tweaks and the log open', open.frame)];
  } finally {
    await Promise.all([without.close(), whole.close()]);
  }
}
