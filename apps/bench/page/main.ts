import { panes } from './panes';

/** What the runner calls in a page. The rest loads on demand, to stay out of the panes' memory. */
const bench = {
  panes,
  loadCalls: async () => (await import('./calls')).calls,
  loadControls: async () => (await import('./controls')).controls,
};

declare global {
  interface Window {
    bench: typeof bench;
  }
}
window.bench = bench;
