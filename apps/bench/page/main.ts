import { panes } from './panes';

/** What the runner calls in a page. The second half loads on demand, to stay out of the panes' memory. */
const bench = { panes, loadCalls: async () => (await import('./calls')).calls };

declare global {
  interface Window {
    bench: typeof bench;
  }
}
window.bench = bench;
