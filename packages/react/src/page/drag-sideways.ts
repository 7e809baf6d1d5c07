import { windowOf } from './elements';
import { joinRouter } from './key-router';
import { listen, together } from './listen';

/** What one drag does. Exactly one of `end` and `cancel` is called. */
export interface SidewaysDrag {
  move(pixels: number, event: PointerEvent): void;
  end(): void;
  cancel(): void;
}

export interface SidewaysHandlers {
  /** The pointer has moved far enough to mean it. */
  start(): SidewaysDrag;
  /** The pointer was lifted before that. */
  click(event: MouseEvent, pointerType: string): void;
}

/** How far a press may slip and still be a click. */
const MOUSE_SLIP = 3;
const TOUCH_SLIP = 8;

/** Follows one press until it is over. Returns the function that ends it sooner. */
function followPress(
  element: HTMLElement,
  press: PointerEvent,
  start: () => SidewaysDrag,
): () => void {
  const win = windowOf(element);
  const slip = press.pointerType === 'mouse' ? MOUSE_SLIP : TOUCH_SLIP;
  let lastX = press.clientX;
  let drag: SidewaysDrag | undefined;

  function finish(how: 'end' | 'cancel') {
    stop();
    const finished = drag;
    drag = undefined;
    finished?.[how]();
  }
  const end = () => finish('end');

  function move(event: PointerEvent) {
    const pixels = event.clientX - lastX;
    if (!drag && Math.abs(pixels) < slip) return;
    lastX = event.clientX;
    drag ??= start();
    if (pixels !== 0) drag.move(pixels, event);
  }

  /** A hotkey, so that it works wherever the focus is, and neither the game nor the window hears it. */
  function cancelAtEscape({ key }: KeyboardEvent): boolean {
    if (key !== 'Escape') return false;
    finish('cancel');
    return true;
  }

  const ifOwn = (handle: (event: PointerEvent) => void) => (event: PointerEvent) => {
    if (event.pointerId === press.pointerId) handle(event);
  };

  // On the window, and first, since an engine may stop pointer events on their way.
  const stop = together(
    listen(
      win,
      {
        pointermove: ifOwn(move),
        pointerup: ifOwn(end),
        // The browser has taken the touch for scrolling.
        pointercancel: ifOwn(() => finish('cancel')),
      },
      { capture: true },
    ),
    listen(element, { lostpointercapture: ifOwn(end) }),
    listen(win, { blur: end }),
    joinRouter(win, 'hotkey', cancelAtEscape),
  );
  // An event that a script made has no pointer to capture.
  if (press.isTrusted) element.setPointerCapture(press.pointerId);
  return end;
}

/** Lets an element be dragged left and right. Returns the function that stops it, which ends a drag. */
export function dragSideways(element: HTMLElement, handlers: SidewaysHandlers): () => void {
  let endPress: (() => void) | undefined;
  let pointerType = '';
  let wasDragged = false;

  function pointerdown(event: PointerEvent) {
    if (event.button !== 0) return;
    endPress?.();
    pointerType = event.pointerType;
    wasDragged = false;
    endPress = followPress(element, event, () => {
      wasDragged = true;
      return handlers.start();
    });
  }

  function click(event: MouseEvent) {
    if (!wasDragged) handlers.click(event, pointerType);
  }

  return together(listen(element, { pointerdown, click }), () => endPress?.());
}
