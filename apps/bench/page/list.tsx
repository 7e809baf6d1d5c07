import { useVirtualizer } from '@tanstack/react-virtual';
import { useLayoutEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { channelOf, FONT, type Mount } from './subject';

interface Line {
  id: number;
  time: number;
  channel: string;
  color: string;
  text: string;
}

const estimateSize = () => 18;

function List({ lines, wrap }: { lines: Line[]; wrap: boolean }) {
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    estimateSize,
    overscan: 2,
  });
  const last = lines.at(-1);
  useLayoutEffect(
    () => list.scrollToIndex(lines.length - 1, { align: 'end' }),
    [list, lines.length, last],
  );
  return (
    <div
      ref={scroller}
      style={{
        height: '100%',
        overflow: 'auto',
        contain: 'strict',
        font: FONT,
        whiteSpace: wrap ? 'pre-wrap' : 'pre',
      }}
    >
      <div style={{ height: list.getTotalSize(), position: 'relative' }}>
        {list.getVirtualItems().map(({ index, start }) => {
          const { id, time, channel, color, text } = lines[index]!;
          return (
            <div
              key={id}
              data-index={index}
              ref={wrap ? list.measureElement : undefined}
              style={{ position: 'absolute', top: start, color }}
            >
              <span style={{ color: '#aaa' }}>[{time.toFixed(3)}] </span>
              {`${channel}: ${text}`}
            </div>
          );
        })}
      </div>
    </div>
  );
}

/** A plain TanStack Virtual list. It stamps and builds its records inside the clock, as Tilde does. */
export const mount: Mount = (pane, { capacity, wrap }) => {
  const root = createRoot(pane);
  const show = (lines: Line[]) => root.render(<List lines={lines} wrap={wrap} />);
  let all: Line[] = [];
  let id = 0;
  flushSync(() => show(all));
  return {
    prepare: (texts) => () => {
      const records = texts.map((text, index) => {
        const { name, color } = channelOf(index);
        return { id: id++, time: performance.now() / 1000, channel: name, color, text };
      });
      if (all.length) all.push(...records);
      else all = records;
      all.splice(0, all.length - capacity);
      show(all);
    },
    filter: (term) =>
      flushSync(() => show(all.filter(({ text }) => text.toLowerCase().includes(term)))),
  };
};
