/** Where the lowest and the highest value are drawn, in a box that is 100 high. */
const LOWEST_Y = 98;
const HIGHEST_Y = 8;

/** A line through the samples, from zero or their lowest up to their highest. */
export function Graph({ samples, label }: { samples: readonly number[]; label: string }) {
  const low = Math.min(0, ...samples);
  const span = Math.max(...samples) - low || 1;
  const points = samples.map((sample, index) => {
    const y = LOWEST_Y + ((HIGHEST_Y - LOWEST_Y) * (sample - low)) / span;
    return `${index},${y.toFixed(1)}`;
  });
  return (
    <svg
      className="tilde-graph"
      data-tilde="graph"
      role="img"
      aria-label={label}
      viewBox={`0 0 ${Math.max(1, samples.length - 1)} 100`}
      preserveAspectRatio="none"
    >
      <polyline points={points.join(' ')} />
    </svg>
  );
}
