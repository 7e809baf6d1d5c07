/** Stands in for `react-dom/server` in the harness on Preact, whose builds never run on a server. */
export function renderToString(): string {
  throw new Error('The harness on Preact cannot render to a string.');
}
