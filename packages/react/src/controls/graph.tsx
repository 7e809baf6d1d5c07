import { forwardRef, useRef } from 'react';
import { useBeforePaint } from '../hooks/use-latest';
import { writeAttribute } from '../page/write';

/** Where the lowest and the highest value are drawn, in a box that is 100 high. */
const LOWEST_Y = 98;
const HIGHEST_Y = 8;

const SCALE_FORMAT = new Intl.NumberFormat('en', {
  notation: 'compact',
  maximumSignificantDigits: 3,
});

/** Draws a line through the samples in a `<Plot>`, on a scale that takes in them and zero. */
export function drawGraph(plot: HTMLElement, samples: readonly number[]) {
  const low = Math.min(0, ...samples);
  const high = Math.max(0, ...samples);
  const points = samples.map((sample, index) => {
    const y = LOWEST_Y + ((HIGHEST_Y - LOWEST_Y) * (sample - low)) / (high - low || 1);
    return `${index},${y.toFixed(1)}`;
  });
  const svg = plot.firstElementChild!;
  writeAttribute(svg, 'viewBox', `0 0 ${Math.max(1, samples.length - 1)} 100`);
  writeAttribute(svg.firstElementChild!, 'points', points.join(' '));

  const from = SCALE_FORMAT.format(low);
  const to = SCALE_FORMAT.format(high);
  writeAttribute(plot, 'data-low', from);
  writeAttribute(plot, 'data-high', to);
  writeAttribute(plot, 'title', `${from} to ${to}`);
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

/** A line through the samples, with the two ends of its scale. */
export function Graph({ samples, label }: { samples: readonly number[]; label: string }) {
  const plot = useRef<HTMLSpanElement>(null);
  useBeforePaint(() => drawGraph(plot.current!, samples));
  return <Plot ref={plot} label={label} />;
}
