import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mcpClient } from '../../../packages/dev/test/command-line.js';
import { root } from '../../../scripts/tools.js';
import { expect, test } from './fixtures.js';

/** The size of a picture, and how many colours it has. */
async function inspect({ mimeType, data }) {
  const image = new Image();
  image.src = `data:${mimeType};base64,${data}`;
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const pixels = context.getImageData(0, 0, image.width, image.height).data;
  return {
    ratio: image.width / image.height,
    colors: new Set(new Uint32Array(pixels.buffer)).size,
  };
}

/** A canvas larger than the game's, which no format can compress. */
function showNoise() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 2400, height: 2000 });
  const noise = new ImageData(canvas.width, canvas.height);
  for (let at = 0; at < noise.data.length; at++)
    noise.data[at] = at % 4 === 3 ? 255 : Math.random() * 256;
  canvas.getContext('2d').putImageData(noise, 0, 0);
  canvas.style = 'position: fixed; width: 2400px; height: 2000px';
  document.body.append(canvas);
}

test('an agent lists, runs, reads and looks at the playground', async ({ page }, info) => {
  test.slow();
  // Other tests have the playground open too.
  const game = randomUUID();
  const faults = [];
  const folder = join(root, 'apps/playground');
  const client = await mcpClient(['--game', game], folder, (error) => faults.push(error));
  const raw = (name, input = {}) => client.callTool({ name, arguments: input });
  const call = async (name, input) => (await raw(name, input)).structuredContent;
  const untilThere = () => expect.poll(() => call('list'), { timeout: 60_000 }).toBeDefined();
  try {
    expect((await raw('list')).content[0].text).toMatch(/^No game/);
    await page.goto(`${process.env.PLAYGROUND_URL}?${game}`);
    await page.waitForFunction(() => window.con?.binds.get('r'));
    await untilThere();
    expect((await call('list', { filter: 'sv_gravity' })).names).toContainEqual(
      expect.objectContaining({ name: 'sv_gravity', kind: 'cvar', type: 'float' }),
    );
    const statements = 'sv_gravity 300; wait 2; sv_gravity';
    expect(await call('run', { statements })).toMatchObject({ ok: true, value: 300 });

    const [picture] = (await raw('screenshot')).content;
    writeFileSync(info.outputPath('playground.png'), picture.data, 'base64');
    const seen = await page.evaluate(inspect, picture);
    const ratio = await page
      .locator('canvas')
      .first()
      .evaluate(({ width, height }) => width / height);
    expect(seen.ratio).toBeCloseTo(ratio, 1);
    expect(seen.colors).toBeGreaterThan(5);

    const download = page.waitForEvent('download');
    await page.evaluate(() => con.execute('screenshot'));
    expect((await download).suggestedFilename()).toBe('screenshot.png');

    const { cursor } = await call('log');
    await call('run', { statements: 'echo marked-before' });
    await page.reload();
    const marks = () => call('log', { cursor, filter: 'marked-' });
    await page.waitForFunction(() => window.con?.binds.get('r'));
    await untilThere();
    await call('run', { statements: 'echo marked-after' });
    expect((await marks()).lines.map(({ text }) => text)).toEqual([
      'marked-before',
      'marked-after',
    ]);

    await page.evaluate(showNoise);
    const [noise] = (await raw('screenshot')).content;
    expect(noise.mimeType).toBe('image/jpeg');
    expect((await page.evaluate(inspect, noise)).ratio).toBeCloseTo(1.2, 1);
    expect(faults).toEqual([]);
  } finally {
    await client.close();
  }
});
