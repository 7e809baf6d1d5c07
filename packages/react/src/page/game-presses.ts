import { isInConsole, targetOf } from './elements';
import { listen, together } from './listen';

type PressEvent = KeyboardEvent | MouseEvent;

/** A key or mouse button that the game has heard go down. */
interface Press {
  /** The element that got the event. */
  origin: HTMLElement;
  event: PressEvent;
  /** Whether a console has taken the focus, or opened or closed, since. */
  interrupted: boolean;
}

/** The same for a press and its release. An engine hears a mouse button in either family of events. */
function idOf(event: PressEvent): string {
  if ('code' in event) return event.code;
  return event.type.startsWith('pointer') ? 'pointer' : `mouse${event.button}`;
}

/** An event has the fields of its own constructor's options, though it inherits them. */
function copyOf(event: PressEvent, type: string, changes: object): Event {
  const options: Record<string, unknown> = {};
  for (const field in event) options[field] = event[field as keyof PressEvent];
  const Kind = event.constructor as typeof Event;
  return new Kind(type, { ...options, ...changes });
}

/**
 * Sees to it that an element which heard a key or mouse button go down hears it go up. The browser
 * sends a release to what has the focus or is under the pointer by then, which may be a console, and
 * sends none once the window is left. The router reports the keys that it lets through.
 */
export function trackGamePresses(win: Window) {
  const presses = new Map<string, Press>();
  /** What had the focus before a console. It got any key that was down before this began to listen. */
  let focusedBefore: HTMLElement | null = null;
  const copies = new WeakSet<Event>();

  function send(origin: HTMLElement, copy: Event) {
    copies.add(copy);
    origin.dispatchEvent(copy);
  }

  function press(event: PressEvent) {
    const id = idOf(event);
    if ('repeat' in event && event.repeat && presses.has(id)) return;
    presses.set(id, { origin: targetOf(event), event, interrupted: false });
  }

  /** For a press whose release will never come. */
  function end(id: string) {
    const ended = presses.get(id);
    if (!ended) return;
    presses.delete(id);
    const { origin, event } = ended;
    const letGo = { repeat: false, buttons: 0, pressure: 0 };
    send(origin, copyOf(event, event.type.replace('down', 'up'), letGo));
  }

  function endAll() {
    for (const id of [...presses.keys()]) end(id);
  }

  /** Where a console has come between, a copy at the origin takes the place of the release. */
  function release(event: PressEvent) {
    if (copies.has(event)) return;
    const ended = presses.get(idOf(event));
    presses.delete(idOf(event));
    const origin = ended?.origin ?? ('code' in event ? focusedBefore : null);
    const target = targetOf(event);
    const isAstray = target !== origin && (ended?.interrupted || isInConsole(target));
    if (!isAstray || !origin?.isConnected) return;
    event.stopImmediatePropagation();
    // An engine may know a key by what it typed, which a Shift in the console has changed.
    const asPressed = ended && 'key' in ended.event ? { key: ended.event.key } : {};
    send(origin, copyOf(event, event.type, asPressed));
  }

  /** For the release of Cmd: macOS sends no keyup for a key that is let go under it. */
  function endInterruptedKeys() {
    for (const [id, { event, interrupted }] of [...presses])
      if (interrupted && 'code' in event) end(id);
  }

  function interrupt() {
    for (const held of presses.values()) held.interrupted = true;
  }

  function focusin(event: FocusEvent) {
    if (!isInConsole(targetOf(event))) return;
    interrupt();
    const from = event.relatedTarget as HTMLElement | null;
    if (from && !isInConsole(from)) focusedBefore = from;
  }

  function mousedown(event: MouseEvent) {
    if (isInConsole(targetOf(event))) presses.delete(idOf(event));
    else press(event);
  }

  /** A finger's events stay with the element that it landed on. */
  const ofMouse = (handle: (event: PointerEvent) => void) => (event: PointerEvent) => {
    if (event.pointerType === 'mouse') handle(event);
  };
  const pointer = { pointerdown: ofMouse(mousedown), pointerup: ofMouse(release) };

  const stop = together(
    listen(win, { focusin, mousedown, mouseup: release, ...pointer }, { capture: true }),
    listen(win, { blur: endAll }),
    listen(win.document, { visibilitychange: endAll }),
  );
  const isCopy = (event: Event) => copies.has(event);
  return { isCopy, press, release, end, endInterruptedKeys, interrupt, stop };
}
