import { makeLines, settle, tag } from './data';
import type { Mount, Setup, Subject } from './subject';

const SUBJECTS: Record<string, () => Promise<{ mount: Mount }>> = {
  tilde: () => import('./tilde'),
  list: () => import('./list'),
  xterm: () => import('./xterm'),
};
const pane = document.getElementById('pane')!;
let subject: Subject;
let written = 0;
let batches: (() => void)[] = [];

const frame = () => new Promise(requestAnimationFrame);
const setOnMessage = Object.getOwnPropertyDescriptor(MessagePort.prototype, 'onmessage')!.set!;
/** A message that is posted during a frame arrives after that frame is painted. */
const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    setOnMessage.call(port1, resolve);
    port2.postMessage(0);
  });

function isVisible(text: string): boolean {
  const nodes = document.createTreeWalker(pane, NodeFilter.SHOW_TEXT);
  const { top, bottom } = pane.getBoundingClientRect();
  while (nodes.nextNode()) {
    const { parentElement, nodeValue } = nodes.currentNode;
    const box = nodeValue!.includes(text) && parentElement!.getBoundingClientRect();
    if (box && box.bottom > top && box.top < bottom) return true;
  }
  return false;
}

/** From the call until `text` has been painted in the pane. */
async function timeUntilPainted(work: () => void, text: string) {
  await settle();
  await frame();
  await nextTask();
  const start = performance.now();
  work();
  do {
    await frame();
    await nextTask();
  } while (!isVisible(text));
  return performance.now() - start;
}

export const panes = {
  async mount(name: string, setup: Setup) {
    subject = (await SUBJECTS[name]!()).mount(pane, setup);
    await frame();
  },

  async load(count: number) {
    const work = subject.prepare(makeLines(written, count));
    written += count;
    return timeUntilPainted(work, tag(written - 1));
  },

  prepareFlood(frames: number, length: number, filter: string) {
    const lines = makeLines(written, frames * 200, length);
    written += lines.length;
    batches = Array.from({ length: frames }, (_, index) =>
      subject.prepare(lines.slice(index * 200, index * 200 + 200)),
    );
    if (filter) subject.filter(filter);
  },

  /** Ends when the last line shows, so that no subject leaves work undone. Gives the time between each two frames. */
  async flood() {
    const starts: number[] = [];
    for (const batch of batches.splice(0)) {
      await frame();
      starts.push(performance.now());
      batch();
    }
    while (!isVisible(tag(written - 1))) await frame();
    return starts.slice(1).map((start, index) => start - starts[index]!);
  },

  /** Looks for one line near the end but out of view. `longest` is the longest slice, or else the whole call. */
  async filter(sliced: boolean) {
    let longest = 0;
    function timed(work: () => void) {
      const start = performance.now();
      work();
      longest = Math.max(longest, performance.now() - start);
    }
    Object.defineProperty(MessagePort.prototype, 'onmessage', {
      set(handler: (event: Event) => void) {
        setOnMessage.call(this, (event: Event) => timed(() => handler(event)));
      },
    });
    const term = tag(written - 1000);
    const total = await timeUntilPainted(
      () => (sliced ? subject.filter(term) : timed(() => subject.filter(term))),
      term,
    );
    return { total, longest };
  },
};
