// Stands in for `react-dom` and `react-dom/client` in a build on Preact, and evens out what the
// console would notice of their differences.
import { type ComponentChild, options, render, type VNode } from 'preact';
import { flushSync as flushRenders } from 'preact/compat';

export { createPortal } from 'preact/compat';

// React runs the effects of a key press, a click or a mount before anything else can happen. Preact
// waits for the next frame, by when the console would have missed keys and log entries.
let pendingEffects: (() => void) | undefined;

function runEffects() {
  const run = pendingEffects;
  pendingEffects = undefined;
  run?.();
}

// eslint-disable-next-line no-restricted-properties -- Preact's option, not the page's function.
options.requestAnimationFrame = (run) => {
  pendingEffects = run;
  queueMicrotask(runEffects);
};

// Chromium blurs a focused element as it is removed. React does not call `onBlur` for that.
let isRemoving = false;
const hooks = { ...options };

options.unmount = (vnode) => {
  isRemoving = true;
  hooks.unmount?.(vnode);
};

options.diffed = (vnode) => {
  isRemoving = false;
  hooks.diffed?.(vnode);
};

interface ElementProps {
  onfocusout?(event: FocusEvent): void;
  spellCheck?: boolean;
  spellcheck?: boolean;
}

options.vnode = (vnode: VNode<ElementProps>) => {
  // This is what renames `onBlur`.
  hooks.vnode?.(vnode);
  if (typeof vnode.type !== 'string') return;
  const { props } = vnode;
  const onBlur = props.onfocusout;
  if (onBlur)
    props.onfocusout = (event) => {
      if (!isRemoving) onBlur(event);
    };
  // Under React's name, Preact takes `false` to mean no attribute, which leaves the checker on.
  if ('spellCheck' in props) {
    props.spellcheck = props.spellCheck;
    delete props.spellCheck;
  }
};

/** Returns once the changes are drawn and their effects have run, with all that those changed. */
export function flushSync(change: () => void) {
  flushRenders(change);
  while (pendingEffects) flushRenders(runEffects);
}

export const createRoot = (container: Element) => ({
  render: (children: ComponentChild) => render(children, container),
  unmount: () => flushSync(() => render(null, container)),
});
