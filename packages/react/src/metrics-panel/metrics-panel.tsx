import { Graph } from '../controls/graph';
import { useUi } from '../state/provider';
import { isPlainWatch } from '../state/tool-watches';
import { Part } from '../theme/part';
import { useMetrics } from './use-metrics';

/** The log rate is the mean of this many samples, which is a second. */
const RATE_SAMPLES = 4;

const mean = (samples: number[]) =>
  samples.reduce((sum, sample) => sum + sample, 0) / (samples.length || 1);
const whole = (number: number) => Math.round(number).toLocaleString('en');
const megabytes = (bytes: number) => (bytes / 2 ** 20).toFixed(1);

interface MeterProps {
  label: string;
  used: number;
  /** May be infinite, which a `progress` element does not take. */
  limit: number;
  text: string;
}

function Meter({ label, used, limit, text }: MeterProps) {
  return (
    <div>
      {label} <span className="tilde-value">{text}</span>
      <progress
        className="tilde-meter"
        aria-label={label}
        value={used}
        max={Math.min(limit, Number.MAX_SAFE_INTEGER)}
      />
    </div>
  );
}

/** Frame times, the log's rate and size, and the watches. */
export function MetricsPanel() {
  const { view } = useUi();
  const { log } = view;
  const { frames, rates } = useMetrics(log);
  const { lines, maxLines, bytes, maxBytes } = log.usage;
  return (
    <Part name="metrics" role="group" aria-label="Metrics" tabIndex={0}>
      <div>
        Frame time <span className="tilde-value">{mean(frames).toFixed(1)} ms</span>{' '}
        <span className="tilde-muted">worst {Math.max(0, ...frames).toFixed(1)} ms</span>
        <Graph label="Frame time" samples={frames} />
      </div>
      <div>
        Log rate{' '}
        <span className="tilde-value">{whole(mean(rates.slice(-RATE_SAMPLES)))} lines/s</span>
        <Graph label="Log rate" samples={rates} />
      </div>
      <Meter
        label="Buffer lines"
        used={lines}
        limit={maxLines}
        text={`${whole(lines)} of ${whole(maxLines)}`}
      />
      <Meter
        label="Buffer text"
        used={bytes}
        limit={maxBytes}
        text={`${megabytes(bytes)} of ${megabytes(maxBytes)} MB`}
      />
      {view
        .watches()
        .filter(isPlainWatch)
        .map(({ name, text, samples }) => (
          <div key={name} data-tilde="watch">
            {name} <span className="tilde-value">{text}</span>
            {samples.length > 1 && <Graph label={name} samples={samples} />}
          </div>
        ))}
    </Part>
  );
}
