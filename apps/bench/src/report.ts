/** One line of the report: Tilde's figure, held against one of the others'. */
export interface Row {
  work: string;
  unit: string;
  tilde: number;
  others: Record<string, number>;
  /** The name in `others` that the ratio is to. Absent for a figure that stands alone. */
  against?: string;
  /** The highest ratio that meets the target. */
  target?: number;
}

const figure = (value: number, unit: string) =>
  `${Number(value.toPrecision(3)).toLocaleString('en')} ${unit}`;

export const HEADING =
  '| Work | Tilde | Others | Ratio | Target |\n| --- | --- | --- | --- | --- |';

export function formatRow({ work, unit, tilde, others, against, target }: Row): string {
  if (against === undefined) return `| ${work} | ${figure(tilde, unit)} | | | |`;
  const ratio = tilde / others[against]!;
  const peers = Object.entries(others).map(([name, value]) => `${name} ${figure(value, unit)}`);
  const verdict =
    target === undefined ? '' : `≤ ${target}×: ${ratio <= target ? 'met' : '**missed**'}`;
  return `| ${[work, figure(tilde, unit), peers.join(', '), `${ratio.toFixed(2)}× ${against}`, verdict].join(' | ')} |`;
}
