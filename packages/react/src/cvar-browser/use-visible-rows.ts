import { useState } from 'react';
import { useBeforePaint } from '../hooks/use-latest';
import { listen, together } from '../page/listen';
import { observeSize } from '../page/observe-size';

/** Also lets Tab reach the next row before it is in view. */
const OVERSCAN = 6;

/** Which of a list's rows to mount. All rows have one height, which CSS decides. */
export function useVisibleRows(scroller: HTMLElement | null, count: number) {
  const [range, setRange] = useState({ first: 0, end: 40 });
  useBeforePaint(() => {
    if (!scroller) return;
    function measure() {
      const { scrollTop, clientHeight, firstElementChild } = scroller!;
      const rowHeight = (firstElementChild as HTMLElement).offsetHeight / count;
      if (!rowHeight) return;
      const first = Math.max(0, Math.floor(scrollTop / rowHeight) - OVERSCAN);
      const end = Math.ceil((scrollTop + clientHeight) / rowHeight) + OVERSCAN;
      setRange((before) =>
        before.first === first && before.end === end ? before : { first, end },
      );
    }
    measure();
    return together(listen(scroller, { scroll: measure }), observeSize(scroller, measure));
  }, [scroller, count]);
  return range;
}
