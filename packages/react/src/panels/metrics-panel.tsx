import type { Log } from '@tilde-console/core';
import { useEffect, useState } from 'react';
import { useUi } from '../hooks/provider';
import { Graph } from '../overlay/graph';
import { Part } from '../theme/part';

const SAMPLES = 120;
const REFRESH_MS = 250;

/** Frame times, and entries a second. It measures only while the panel is open. */
function useMetrics(log: Log) {
  const [metrics, setMetrics] = useState({ frames: [] as number[], rates: [] as number[] });
  useEffect(() => {
    const written = () => log.firstId + log.size;
    const [frames, rates] = [[] as number[], [] as number[]];
    const add = (samples: number[], sample: number) =>
      samples.push(sample) > SAMPLES && samples.shift();
    let last: number | undefined;
    let shown = { time: performance.now(), written: written() };
    let request = requestAnimationFrame(function frame(time) {
      if (last !== undefined) add(frames, time - last);
      last = time;
      if (time - shown.time >= REFRESH_MS) {
        add(rates, ((written() - shown.written) * 1000) / (time - shown.time));
        shown = { time, written: written() };
        setMetrics({ frames: [...frames], rates: [...rates] });
      }
      request = requestAnimationFrame(frame);
    });
    return () => cancelAnimationFrame(request);
  }, [log]);
  return metrics;
}

const mean = (samples: number[]) =>
  samples.reduce((sum, sample) => sum + sample, 0) / (samples.length || 1);
const whole = (number: number) => Math.round(number).toLocaleString('en');

function Meter({
  label,
  used,
  of,
  text,
}: {
  label: string;
  used: number;
  of: number;
  text: string;
}) {
  return (
    <div>
      {label} <span className="tilde-value">{text}</span>
      <progress className="tilde-meter" aria-label={label} value={used} max={of} />
    </div>
  );
}

export function MetricsPanel() {
  const { view } = useUi();
  const { log } = view;
  const { frames, rates } = useMetrics(log);
  const { lines, maxLines, bytes, maxBytes } = log.usage;
  const megabytes = (count: number) => (count / 2 ** 20).toFixed(1);
  return (
    <Part name="metrics" role="group" aria-label="Metrics" tabIndex={0}>
      <div>
        Frame time <span className="tilde-value">{mean(frames).toFixed(1)} ms</span>{' '}
        <span className="tilde-muted">worst {Math.max(0, ...frames).toFixed(1)} ms</span>
        <Graph label="Frame time" samples={frames} />
      </div>
      <div>
        Log rate <span className="tilde-value">{whole(mean(rates.slice(-4)))} lines/s</span>
        <Graph label="Log rate" samples={rates} />
      </div>
      <Meter
        label="Buffer lines"
        used={lines}
        of={maxLines}
        text={`${whole(lines)} of ${whole(maxLines)}`}
      />
      <Meter
        label="Buffer text"
        used={bytes}
        of={Math.min(maxBytes, 2 ** 53)}
        text={`${megabytes(bytes)} of ${megabytes(maxBytes)} MB`}
      />
      {view.watches().map(({ name, text, samples }) => (
        <div key={name} data-tilde="watch">
          {name} <span className="tilde-value">{text}</span>
          {samples.length > 1 && <Graph label={name} samples={samples} />}
        </div>
      ))}
    </Part>
  );
}
