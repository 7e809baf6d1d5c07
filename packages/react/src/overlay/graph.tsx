/** A line through the samples, from zero or their lowest up to their highest. */
export function Graph({ samples, label }: { samples: readonly number[]; label: string }) {
  const [low, high] = [Math.min(0, ...samples), Math.max(...samples)];
  const points = samples.map(
    (sample, index) => `${index},${(98 - (90 * (sample - low)) / (high - low || 1)).toFixed(1)}`,
  );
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
