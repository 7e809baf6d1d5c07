import type { ConsoleView, WatchReading } from '@tilde-console/core';
import { useLog } from '@tilde-console/react';
import { useEffect, useState } from 'react';

function Card({ name, text, samples = [] }: Omit<WatchReading, 'samples'> & Partial<WatchReading>) {
  const top = Math.max(...samples) * 1.1 || 1;
  const points = samples.map((sample, index) => `${index},${1 - sample / top}`).join(' ');
  return (
    <figure className="card">
      <figcaption>
        {name} <b>{text}</b>
      </figcaption>
      {samples.length > 1 && (
        <svg
          role="img"
          aria-label={name}
          viewBox={`0 0 ${samples.length - 1} 1`}
          preserveAspectRatio="none"
        >
          <polygon points={`0,1 ${points} ${samples.length - 1},1`} />
          <polyline points={points} />
        </svg>
      )}
    </figure>
  );
}

function LogSize() {
  return <Card name="log lines" text={useLog().size.toLocaleString('en')} />;
}

/** A graph for each of the other side's watches. */
export function Graphs({ view }: { view: ConsoleView }) {
  const [watches, setWatches] = useState(view.watches);
  useEffect(() => view.on('update', () => setWatches(view.watches())), [view]);
  return (
    <>
      {watches.map((watch) => (
        <Card key={watch.name} {...watch} />
      ))}
      <LogSize />
    </>
  );
}
