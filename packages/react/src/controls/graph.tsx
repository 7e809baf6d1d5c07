import { forwardRef, useRef } from 'react';
import { useBeforePaint } from '../hooks/use-latest';
import { writeAttribute } from '../page/write';
import { clamp } from '../state/clamp';

/** Where the lowest and the highest value are drawn, in a box that is 100 high. */
const LOWEST_Y = 98;
const HIGHEST_Y = 8;

const SCALE_FORMAT = new Intl.NumberFormat('en', {
  notation: 'compact',
  maximumSignificantDigits: 3,
});

/** With a mark, a spike is cut off, so that it does not flatten all that is near the mark. */
function topOfScale(samples: readonly number[], mark: number | undefined): number {
  const highest = Math.max(0, ...samples);
  return mark ? clamp(highest, 2 * mark, 5 * mark) : highest;
}

/** Draws a line through the samples in a `<Plot>`, on a scale that takes in them and zero, and a level one at `mark`. */
export function drawGraph(plot: HTMLElement, samples: readonly number[], mark?: number) {
  const low = Math.min(0, ...samples);
  const high = topOfScale(samples, mark);
  const yOf = (value: number) =>
    (
      LOWEST_Y +
      ((HIGHEST_Y - LOWEST_Y) * (Math.min(value, high) - low)) / (high - low || 1)
    ).toFixed(1);
  const points = samples.map((sample, index) => `${index},${yOf(sample)}`);
  const svg = plot.firstElementChild!;
  writeAttribute(svg, 'viewBox', `0 0 ${Math.max(1, samples.length - 1)} 100`);
  writeAttribute(svg.firstElementChild!, 'points', points.join(' '));

  const from = SCALE_FORMAT.format(low);
  const to = SCALE_FORMAT.format(high);
  writeAttribute(plot, 'data-low', from);
  writeAttribute(plot, 'data-high', to);
  writeAttribute(plot, 'title', `${from} to ${to}`);
  if (mark === undefined) return;
  writeAttribute(plot, 'data-mark', String(mark));
  plot.style.setProperty('--tilde-mark', `${yOf(mark)}%`);
}

/** An empty graph, for `drawGraph`. */
export const Plot = forwardRef<HTMLSpanElement, { label: string }>(function Plot({ label }, ref) {
  return (
    <span ref={ref} className="tilde-graph" data-tilde="graph" role="img" aria-label={label}>
      <svg preserveAspectRatio="none" aria-hidden>
        <polyline />
      </svg>
    </span>
  );
});

interface GraphProps {
  samples: readonly number[];
  label: string;
  /** A value to hold the samples against. */
  mark?: number;
}

/** A line through the samples, with the two ends of its scale, or else its mark. */
export function Graph({ samples, label, mark }: GraphProps) {
  const plot = useRef<HTMLSpanElement>(null);
  useBeforePaint(() => drawGraph(plot.current!, samples, mark));
  return <Plot ref={plot} label={label} />;
}
