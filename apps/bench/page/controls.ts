import { createConsole } from '@tilde-console/core';
import { mountConsole } from '@tilde-console/react';
import '@tilde-console/react/styles.css';
import GUI from 'lil-gui';
import { Pane } from 'tweakpane';

const COUNT = 40;
const RANGE = { min: 0, max: 100 };
const keys = Array.from({ length: COUNT }, (_, index) => `value${index}`);
const params = Object.fromEntries(keys.map((key) => [key, 50]));

interface Panel {
  /** Finds the elements that show the numbers. */
  selector: string;
  /** What a game must call each frame for the panel to follow its values. */
  refresh?(): void;
}

/** Each shows a slider for every field of `params`, and follows it. */
const PANELS = {
  tilde(): Panel {
    const con = createConsole();
    con.exposeAll('', params, Object.fromEntries(keys.map((key) => [key, RANGE])), {
      pinned: true,
    });
    mountConsole(con, { tweaks: true });
    return { selector: '[data-tilde=tweaks] [role=slider]' };
  },
  lil(): Panel {
    const gui = new GUI();
    for (const key of keys) gui.add(params, key, RANGE.min, RANGE.max).listen();
    return { selector: '.lil-gui input' };
  },
  tweakpane(): Panel {
    const pane = new Pane();
    for (const key of keys) pane.addBinding(params, key, RANGE);
    return { selector: '.tp-rotv input', refresh: () => pane.refresh() };
  },
};

let panel: Panel;
let frameCount = 0;

const frame = () => new Promise(requestAnimationFrame);
const readouts = () => [...document.querySelectorAll<HTMLInputElement>(panel.selector)];

function isUncovered(element: Element): boolean {
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}

async function playFrame(changing: boolean) {
  await frame();
  frameCount++;
  if (changing)
    for (const [index, key] of keys.entries())
      params[key] = Math.round(5000 + 4900 * Math.sin(frameCount / 20 + index)) / 100;
  panel.refresh?.();
}

export const controls = {
  async mount(name: keyof typeof PANELS) {
    panel = PANELS[name]();
    for (let warmUp = 0; warmUp < 60; warmUp++) await playFrame(true);
    const visible = readouts().filter(isUncovered).length;
    if (visible !== COUNT) throw new Error(`${name} shows ${visible} of ${COUNT} controls.`);
  },

  async play(frames: number, changing: boolean) {
    for (let played = 0; played < frames; played++) await playFrame(changing);
  },

  /** In how many frames of a second the last control shows a new number. */
  async redrawRate(frames: number) {
    const last = readouts().at(-1)!;
    const shown = () => last.value ?? last.textContent;
    const start = performance.now();
    let before = shown();
    let redraws = 0;
    for (let played = 0; played < frames; played++) {
      await playFrame(true);
      if (shown() !== before) redraws++;
      before = shown();
    }
    return (redraws * 1000) / (performance.now() - start);
  },
};
