import { type ComponentPropsWithoutRef, type PointerEvent, useRef, useState } from 'react';
import { keepFocus } from '../controls/button';
import { useKeys } from '../hooks/use-keys';
import { listen } from '../page/listen';

/** Told how far a drag has come, and where the pointer is. Arrow keys have no pointer. */
export type Drag = (dx: number, dy: number, pointer?: { x: number; y: number }) => void;

const STEP = 16;
/** A press that moves less than this is a click. */
const SLOP = 3;
const ARROWS: Record<string, [dx: number, dy: number]> = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP],
};

/** Something to drag, by pointer or by arrow keys. A drag goes on calling the `onDrag` that it began with. */
export function Handle({
  onDrag,
  ...props
}: Omit<ComponentPropsWithoutRef<'div'>, 'onDrag'> & { onDrag: Drag }) {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const lastPointer = useRef<number | undefined>(undefined);
  useKeys(element, (key) => {
    const step = ARROWS[key];
    if (step) onDrag(...step);
    return step !== undefined;
  });

  function onPointerDown({ button, pointerId, clientX, clientY }: PointerEvent) {
    // A drag belongs to the finger that began it.
    const last = lastPointer.current;
    const isTaken = last !== undefined && last !== pointerId && element!.hasPointerCapture(last);
    if (button !== 0 || isTaken) return;
    lastPointer.current = pointerId;
    let moving = false;
    element!.setPointerCapture(pointerId);
    const stop = listen(element!, {
      pointermove({ clientX: x, clientY: y, pointerId: moved }) {
        if (moved !== pointerId) return;
        moving ||= Math.hypot(x - clientX, y - clientY) > SLOP;
        if (moving) onDrag(x - clientX, y - clientY, { x, y });
      },
      lostpointercapture({ pointerId: lost }) {
        if (lost === pointerId) stop();
      },
    });
  }
  return <div {...props} ref={setElement} onPointerDown={onPointerDown} onMouseDown={keepFocus} />;
}
