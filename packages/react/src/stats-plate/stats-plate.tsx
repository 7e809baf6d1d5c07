import type { ConsoleView } from '@tilde-console/core';
import { useState } from 'react';
import { Graph } from '../controls/graph';
import { useAttached } from '../hooks/use-attached';
import { useFromView, usePoll } from '../hooks/use-live';
import { useUi } from '../state/provider';
import { Boundary } from '../theme/boundary';
import { Part, type PartProps } from '../theme/part';
import { readStats, STAT } from './reading';

/** Faster, and the numbers could not be read. */
const REFRESH_MS = 200;

const isOn = (view: ConsoleView) =>
  !view.locked && !!view.find(STAT) && view.watches().some(({ name }) => name === STAT);

/** Tells the overlay beside the plate how much room to leave for it. */
function shareHeight(plate: HTMLElement): () => void {
  const { style } = plate.parentElement!;
  const observer = new ResizeObserver(() =>
    style.setProperty('--tilde-stats-room', `${plate.offsetHeight + 4}px`),
  );
  observer.observe(plate);
  return () => {
    observer.disconnect();
    style.removeProperty('--tilde-stats-room');
  };
}

function Plate(props: PartProps) {
  const { view } = useUi();
  const [root, setRoot] = useState<HTMLElement | null>(null);
  useAttached(root, shareHeight);
  usePoll(REFRESH_MS);
  const stats = readStats(view.watches());
  if (!stats) return null;
  const { fps, mean, worst, budget, samples, timers } = stats;
  return (
    <Part name="stats" ref={setRoot} role="group" aria-label="Stats" {...props}>
      <div className="tilde-clip">
        <b>{fps} fps</b>{' '}
        <span className="tilde-muted">
          {mean.toFixed(1)} ms, worst {Math.round(worst)}
        </span>
      </div>
      <Graph
        label={`Frame time, against a budget of ${budget} ms`}
        samples={samples}
        mark={budget}
      />
      {timers.map(({ name, label, depth, mean, worst }) => (
        <div key={name} className="tilde-timer" data-tilde="timer">
          <span className="tilde-clip" style={{ paddingLeft: `${depth}ch` }}>
            {label}
          </span>{' '}
          <span className="tilde-value">{mean.toFixed(1)}</span>{' '}
          <span className="tilde-muted">max {worst.toFixed(1)} ms</span>
        </div>
      ))}
    </Part>
  );
}

function PlateWhileOn(props: PartProps) {
  return useFromView(isOn, false) ? <Plate {...props} /> : null;
}

/** What `stat fps` and `stat timers` show, in the top left corner of its positioned parent. It takes no input. */
export function StatsPlate(props: PartProps) {
  return (
    <Boundary subject="The stats">
      <PlateWhileOn {...props} />
    </Boundary>
  );
}
