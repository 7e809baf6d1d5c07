// The scenes know nothing of game time. Their square walks 30 px in each second that they are told of.
import { expect, test } from './fixtures.js';
import { WITH_WEBGL } from './webgl.js';

test.use({ viewport: { width: 480, height: 320 }, launchOptions: WITH_WEBGL });

const SPEED = 30;

/** How far the square walks in some real frames, and for how many seconds those count. */
async function walkForRealFrames(count) {
  const longest = Number(con.find('host_maxstep').value);
  const nextFrame = () => new Promise((resolve) => realTime.inNextFrame(resolve));
  let last = await nextFrame();
  const from = player.x;
  let seconds = 0;
  for (let frame = 0; frame < count; frame++) {
    const timestamp = await nextFrame();
    seconds += Math.min((timestamp - last) / 1000, longest);
    last = timestamp;
  }
  return { walked: player.x - from, seconds };
}

async function takePicture() {
  const peer = con.guest({ access: 'developer', name: 'test' });
  const { errors, emitted } = await peer.execute('screenshot', { data: true });
  return { errors, pictures: emitted.length };
}

for (const engine of ['kaplay', 'phaser', 'pixi', 'three']) {
  test(`${engine} is stepped, paused, slowed and given back`, async ({ page, ui }) => {
    const x = () => page.evaluate(() => player.x);
    await page.goto(`${process.env.GAMES_URL}?engine=${engine}`);
    await page.waitForFunction(() => window.player);
    await page.locator('canvas').click();
    await page.keyboard.down('d');
    await page.evaluate(() => {
      window.time = tools.addGameTime(con, { page: true });
      tools.addScreenshot(con);
    });

    // Phaser gives its game the mean of the last ten frames.
    await ui.run('step 12');
    const start = await x();
    await ui.run('step 30');
    const stepped = await x();
    expect(stepped - start).toBeCloseTo(SPEED / 2, 1);

    expect((await page.evaluate(walkForRealFrames, 5)).walked).toBe(0);
    expect(await page.evaluate(takePicture)).toEqual({ errors: [], pictures: 1 });
    expect(await x()).toBe(stepped);

    // So short a longest step makes the frames of a loaded machine as even as any.
    await ui.run('host_maxstep 0.008; host_timescale 0.5; resume');
    await page.evaluate(walkForRealFrames, 12);
    const { walked, seconds } = await page.evaluate(walkForRealFrames, 10);
    expect(walked / (SPEED * seconds)).toBeCloseTo(0.5, 1);

    await ui.run('pause');
    expect((await page.evaluate(walkForRealFrames, 3)).walked).toBe(0);
    expect(await page.evaluate(takePicture)).toEqual({ errors: [], pictures: 1 });

    const paused = await x();
    await page.evaluate(() => time.dispose());
    await expect.poll(x).toBeGreaterThan(paused);
  });
}
