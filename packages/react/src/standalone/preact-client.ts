// What stands in for `react-dom/client` in a build on Preact.
//
// React runs the effects of a key press, a click or a mount before anything else can happen. Preact
// waits for the next frame, by when the console would have missed keys and log entries.
import { type ComponentChild, options, render } from 'preact';
import { flushSync } from 'preact/compat';

let pendingEffects: (() => void) | undefined;

function runEffects() {
  const run = pendingEffects;
  pendingEffects = undefined;
  run?.();
}

options.requestAnimationFrame = (run) => {
  pendingEffects = run;
  queueMicrotask(runEffects);
};

/** Returns once the tree is drawn and its effects have run, with all that they changed. */
function renderNow(children: ComponentChild, container: Element) {
  flushSync(() => render(children, container));
  while (pendingEffects) flushSync(runEffects);
}

export const createRoot = (container: Element) => ({
  render: (children: ComponentChild) => renderNow(children, container),
  unmount: () => renderNow(null, container),
});
