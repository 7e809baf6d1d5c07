import { listen, targetOf, together } from './listen';
import { performDefault } from './perform-default';

/** Returns whether it took the key. `key` is such as `a`, `Shift+Tab` or `Ctrl+r`, with Cmd as Ctrl. */
export type KeyHandler = (key: string, event: KeyboardEvent) => unknown;
/** Sees every press on the page before the console's parts do. Returns whether it took the key. */
type Hotkey = (event: KeyboardEvent) => unknown;

interface Router {
  parts: Set<[Element, KeyHandler]>;
  hotkeys: Set<Hotkey>;
  /** The keys that went down in the console, each with what waits for its release. The game gets the release of any other. */
  ours: Map<string, (() => void) | undefined>;
  stop(): void;
}

/** Chromium acts on Escape a moment after the page has heard its release. */
const AFTER_ESCAPE_MS = 100;

const routers = new WeakMap<Window, Router>();

export const isModifier = (event: KeyboardEvent) => /^(Control|Shift|Alt|Meta)$/.test(event.key);

function describe({ key = '', code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent) {
  // On a layout without Latin letters, such as Russian, a shortcut goes by the key's place.
  if ((ctrlKey || metaKey) && key > '~') key = code.replace('Key', '');
  const name = key.length === 1 ? key.toLowerCase() : key;
  return `${ctrlKey || metaKey ? 'Ctrl+' : ''}${altKey ? 'Alt+' : ''}${shiftKey ? 'Shift+' : ''}${name}`;
}

/**
 * Takes the console's keys at the first moment there is, the window's capture phase, and stops them
 * there, so that no engine hears them. React would hear nothing either, so parts are called from here.
 */
function createRouter(win: Window): Router {
  const parts: Router['parts'] = new Set();
  const hotkeys: Router['hotkeys'] = new Set();
  const ours: Router['ours'] = new Map();

  const handlersFor = (event: Event) =>
    event
      .composedPath()
      .flatMap((node) =>
        [...parts].filter(([element]) => element === node).map(([, handler]) => handler),
      );
  /** The host's own panels keep their React handlers, and are stopped on the way back up instead. */
  const hide = (event: Event) =>
    targetOf(event).closest?.('.tilde-host-panel') || event.stopImmediatePropagation();

  function keydown(event: KeyboardEvent) {
    const cancelledByPage = event.defaultPrevented;
    // 229 also marks the key that starts a composition, and in Safari the Enter that ends one.
    const composing = event.isComposing || event.keyCode === 229;
    const handlers = handlersFor(event);
    if (!event.isComposing && [...hotkeys].filter((hotkey) => hotkey(event)).length) {
      ours.set(event.code, undefined);
      event.stopImmediatePropagation();
      return event.preventDefault();
    }
    if (event.repeat && ours.has(event.code) !== handlers.length > 0) {
      // Held since before the console opened or closed: it must not type, nor reach the game.
      event.stopImmediatePropagation();
      return event.preventDefault();
    }
    if (!handlers.length) return void ours.delete(event.code);
    ours.set(event.code, undefined);
    hide(event);
    if (composing) return;
    const key = describe(event);
    if (handlers.some((handler) => handler(key, event))) event.preventDefault();
    else if (cancelledByPage)
      performDefault(
        key,
        event,
        (targetOf(event).getRootNode() as Document).activeElement as HTMLElement,
      );
  }

  const stop = listen(
    win,
    {
      keydown,
      keypress: (event) => handlersFor(event).length && hide(event),
      keyup(event) {
        ours.get(event.code)?.();
        // The release of a modifier moves nothing, and a key button must hear it.
        if (ours.delete(event.code) && !isModifier(event)) hide(event);
      },
    },
    true,
  );
  return { parts, hotkeys, ours, stop };
}

function join<Item>(win: Window, pick: (router: Router) => Set<Item>, item: Item): () => void {
  const router = routers.get(win) ?? createRouter(win);
  routers.set(win, router);
  pick(router).add(item);
  return () => {
    pick(router).delete(item);
    if (router.parts.size + router.hotkeys.size) return;
    router.stop();
    routers.delete(win);
  };
}

/** Gives `handler` the keys pressed inside `element`, innermost element first, and hides them from the page. */
export const addKeys = (element: Element, handler: KeyHandler) =>
  join(element.ownerDocument.defaultView!, (router) => router.parts, [element, handler] as [
    Element,
    KeyHandler,
  ]);

/** Escape frees the pointer, and bars a lock for a while after. So if it is down, this waits it out. */
export function afterEscape(run: () => void) {
  const ours = routers.get(window)?.ours;
  if (!ours?.has('Escape')) return queueMicrotask(run);
  // Keeps the router listening, should the host unmount the console on closing.
  const leave = addHotkey(window, () => false);
  ours.set('Escape', () => setTimeout(together(leave, run), AFTER_ESCAPE_MS));
}

export const addHotkey = (win: Window, hotkey: Hotkey) =>
  join(win, (router) => router.hotkeys, hotkey);
