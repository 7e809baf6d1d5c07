import { type Log, realTime } from '@tilde-console/core';
import { useEffect, useState } from 'react';

const MAX_SAMPLES = 120;
const REFRESH_MS = 250;

interface Metrics {
  /** Each frame's time, in milliseconds. */
  frames: number[];
  /** Entries a second, at each refresh. */
  rates: number[];
}

function addSample(samples: number[], sample: number) {
  samples.push(sample);
  if (samples.length > MAX_SAMPLES) samples.shift();
}

/** Measures each frame, and reports a few times a second. Returns the function that stops it. */
function watchMetrics(log: Log, report: (metrics: Metrics) => void): () => void {
  const entriesEver = () => log.firstId + log.size;
  const frames: number[] = [];
  const rates: number[] = [];
  let lastFrameAt: number | undefined;
  let lastReport = { time: realTime.now(), entries: entriesEver() };
  let cancelFrame = realTime.inNextFrame(onFrame);

  function onFrame(time: number) {
    if (lastFrameAt !== undefined) addSample(frames, time - lastFrameAt);
    lastFrameAt = time;
    const elapsed = time - lastReport.time;
    if (elapsed >= REFRESH_MS) {
      addSample(rates, ((entriesEver() - lastReport.entries) * 1000) / elapsed);
      lastReport = { time, entries: entriesEver() };
      report({ frames: [...frames], rates: [...rates] });
    }
    cancelFrame = realTime.inNextFrame(onFrame);
  }

  return () => cancelFrame();
}

/** Frame times, and entries a second. It measures only while the component is mounted. */
export function useMetrics(log: Log): Metrics {
  const [metrics, setMetrics] = useState<Metrics>({ frames: [], rates: [] });
  useEffect(() => watchMetrics(log, setMetrics), [log]);
  return metrics;
}
