import { expect, type Page } from '@playwright/test';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from '../../../scripts/tools.js';
import { USERS_ENV } from './pack.ts';
import { inProjects } from './projects.ts';
import { submit, visit, visitBuild, visitDevServer } from './visit.ts';

/** What Chromium says when it draws WebGL without a GPU. */
const SOFTWARE_GL = /GL Driver Message|software WebGL/;

function buildExample(name: string): string {
  const cwd = inProjects(`examples/${name}`);
  run('npm run --silent build -- --logLevel error', { cwd, env: USERS_ENV });
  return cwd;
}

async function changeGreeting(page: Page) {
  await expect(page.getByRole('heading')).toHaveText('Hello, world');
  await page.keyboard.press('Backquote');
  await submit(page, 'greeting Ahoy');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Ahoy');
  await expect(page.locator('[data-kind=echo]')).toHaveCSS('color', 'rgb(255, 204, 153)');
}

async function checkScriptTag() {
  const project = inProjects('examples/script-tag');
  cpSync(inProjects('node_modules/tilde-console/dist/tilde.js'), join(project, 'tilde.js'));
  await visit(pathToFileURL(join(project, 'index.html')).href, changeGreeting);
}

/** Waits for the middle of the canvas, where the cube is, to have this colour. */
async function expectCube(page: Page, color: number[]) {
  const readMiddle = async (canvas: HTMLCanvasElement) => {
    // A WebGL canvas can be read only in the frame that drew it.
    await new Promise(requestAnimationFrame);
    const pixel = new OffscreenCanvas(1, 1).getContext('2d')!;
    pixel.drawImage(canvas, -canvas.width / 2, -canvas.height / 2);
    return [...pixel.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  };
  const canvas = page.locator('body > canvas');
  await expect.poll(() => canvas.evaluate(readMiddle), { timeout: 30_000 }).toEqual(color);
}

async function tuneCube(page: Page) {
  await expectCube(page, [255, 165, 0]);
  await expect(page.getByRole('slider', { name: 'tilt' })).toBeVisible();
  await page.keyboard.press('Backquote');
  await submit(page, 'color #0000ff');
  await expectCube(page, [0, 0, 255]);
}

async function checkThree() {
  await visitDevServer(inProjects('examples/vite-three'), tuneCube, SOFTWARE_GL);

  const project = buildExample('vite-three');
  await visitBuild(project, (page) => expectCube(page, [255, 165, 0]), SOFTWARE_GL);
  const assets = join(project, 'dist/assets');
  const shipped = readdirSync(assets).map((name) => readFileSync(join(assets, name), 'utf8'));
  expect(shipped.some((code) => code.includes('tilde-window'))).toBe(false);
}

export async function checkExamples() {
  await checkScriptTag();
  await checkThree();
  await visitBuild(buildExample('react'), changeGreeting);
}
