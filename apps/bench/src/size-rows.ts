import { readFileSync } from 'node:fs';
import { gzippedSize, SIZES } from '../../../scripts/sizes.ts';
import type { Row } from './report.ts';

type Comparison = Pick<Row, 'others' | 'against' | 'target'>;

export async function sizeRows(): Promise<Row[]> {
  // eruda ships as one minified file, with its styles inside.
  const eruda = gzippedSize(readFileSync(new URL(import.meta.resolve('eruda')))) / 1000;
  const comparisons: Record<string, Comparison> = {
    standalone: { others: { eruda }, against: 'eruda', target: 0.6 },
    lazy: {
      others: { 'core + 10 kB': (await SIZES.core.measure()) / 1000 + 10 },
      against: 'core + 10 kB',
      target: 1,
    },
    off: { others: { limit: 6 }, against: 'limit', target: 1 },
    scriptTag: { others: { eruda }, against: 'eruda' },
  };
  const rows: Row[] = [];
  for (const [name, { label, measure }] of Object.entries(SIZES)) {
    const tilde = (await measure()) / 1000;
    rows.push({ work: label, unit: 'kB', tilde, others: {}, ...comparisons[name] });
  }
  return rows;
}
