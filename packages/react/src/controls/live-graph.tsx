import { useRef } from 'react';
import { useBeforePaint } from '../hooks/use-latest';
import { writeText } from '../page/write';
import { useUi } from '../state/provider';
import { drawGraph, Plot } from './graph';

/** About four seconds of ticks. */
const MAX_SAMPLES = 120;

/** A watch's text, and its graph: the points that the game pushed, or else the number as it was seen here. */
export function LiveGraph({ name, label = name }: { name: string; label?: string }) {
  const { live } = useUi();
  const root = useRef<HTMLSpanElement>(null);
  const plot = useRef<HTMLSpanElement>(null);
  const reading = useRef<HTMLSpanElement>(null);

  useBeforePaint(() => {
    const seen: number[] = [];
    function draw() {
      const { text = '', samples: pushed = [] } = live.watch(name) ?? {};
      const number = text.trim() === '' ? NaN : Number(text);
      if (Number.isFinite(number)) seen.push(number);
      if (seen.length > MAX_SAMPLES) seen.shift();

      const samples = pushed.length > 0 ? pushed : seen;
      root.current!.toggleAttribute('data-plotted', samples.length > 0);
      drawGraph(plot.current!, samples);
      writeText(reading.current!, text);
    }
    draw();
    return live.follow(root.current!, draw);
  }, [live, name]);

  return (
    <span ref={root} className="tilde-live-graph tilde-grow">
      <Plot ref={plot} label={label} />
      <span ref={reading} className="tilde-reading tilde-clip" />
    </span>
  );
}
