import { targetOf, windowOf } from './elements';
import { isModifier, shortcutOf } from './key-names';
import { listen, together } from './listen';
import { performDefault } from './perform-default';

/** Returns whether it took the key. `key` is such as `a`, `Shift+Tab` or `Ctrl+r`, with Cmd as Ctrl. */
export type KeyHandler = (key: string, event: KeyboardEvent) => boolean;
/** Sees every press on the page before the console's parts do. Returns whether it took the key. */
type Hotkey = (event: KeyboardEvent) => boolean;

interface PartKeys {
  element: Element;
  handler: KeyHandler;
}

/** Chromium acts on Escape a moment after the page has heard its release. */
const AFTER_ESCAPE_MS = 100;
/** Also marks the key that starts a composition, and in Safari the Enter that ends one. */
const COMPOSING_KEY_CODE = 229;

/** One for each window, shared by all the consoles in it. */
const routers = new WeakMap<Window, ReturnType<typeof createKeyRouter>>();

function swallow(event: Event) {
  event.stopImmediatePropagation();
  event.preventDefault();
}

/** The host's own panels keep their React handlers, and are stopped on the way back up instead. */
function hideFromGame(event: Event) {
  if (!targetOf(event).closest?.('.tilde-host-panel')) event.stopImmediatePropagation();
}

/**
 * Takes the console's keys at the first moment there is, the window's capture phase, and stops them
 * there, so that no engine hears them. React would hear nothing either, so parts are called from here.
 * It stops listening, and calls `onIdle`, when its last part or hotkey has left.
 */
function createKeyRouter(win: Window, onIdle: () => void) {
  const parts = new Set<PartKeys>();
  const hotkeys = new Set<Hotkey>();
  /** The keys that went down in the console, by code. The game gets the release of any other. */
  const heldKeys = new Map<string, { onRelease?(): void }>();

  /** Innermost first. */
  function handlersFor(event: Event): KeyHandler[] {
    return event
      .composedPath()
      .flatMap((node) => [...parts].filter(({ element }) => element === node))
      .map(({ handler }) => handler);
  }

  /** Each hotkey sees the press, also after another has taken it. */
  function offerToHotkeys(event: KeyboardEvent): boolean {
    const answers = [...hotkeys].map((hotkey) => hotkey(event));
    return answers.includes(true);
  }

  function keydown(event: KeyboardEvent) {
    const cancelledByPage = event.defaultPrevented;
    const handlers = handlersFor(event);
    const inConsole = handlers.length > 0;

    if (!event.isComposing && offerToHotkeys(event)) {
      heldKeys.set(event.code, {});
      swallow(event);
      return;
    }
    if (event.repeat && heldKeys.has(event.code) !== inConsole) {
      // Held since before the console opened or closed: it must not type, nor reach the game.
      swallow(event);
      return;
    }
    if (!inConsole) {
      heldKeys.delete(event.code);
      return;
    }

    heldKeys.set(event.code, {});
    hideFromGame(event);
    if (event.isComposing || event.keyCode === COMPOSING_KEY_CODE) return;
    const key = shortcutOf(event);
    const taken = handlers.some((handler) => handler(key, event));
    if (taken) event.preventDefault();
    else if (cancelledByPage) performDefault(key, event);
  }

  function keypress(event: KeyboardEvent) {
    if (handlersFor(event).length > 0) hideFromGame(event);
  }

  function keyup(event: KeyboardEvent) {
    const held = heldKeys.get(event.code);
    if (!held) return;
    heldKeys.delete(event.code);
    held.onRelease?.();
    // The release of a modifier moves nothing, and a key button must hear it.
    if (!isModifier(event)) hideFromGame(event);
  }

  const stopListening = listen(win, { keydown, keypress, keyup }, { capture: true });

  function join<Member>(members: Set<Member>, member: Member): () => void {
    members.add(member);
    return () => {
      members.delete(member);
      if (parts.size > 0 || hotkeys.size > 0) return;
      stopListening();
      onIdle();
    };
  }

  return {
    addPart: (part: PartKeys) => join(parts, part),
    addHotkey: (hotkey: Hotkey) => join(hotkeys, hotkey),
    heldKey: (code: string) => heldKeys.get(code),
  };
}

function ensureRouter(win: Window) {
  const router = routers.get(win) ?? createKeyRouter(win, () => routers.delete(win));
  routers.set(win, router);
  return router;
}

/**
 * Gives `handler` the keys pressed inside `element`, innermost element first, and hides them from
 * the page. Returns the function that stops it.
 */
export function addKeys(element: Element, handler: KeyHandler): () => void {
  return ensureRouter(windowOf(element)).addPart({ element, handler });
}

/** Shows `hotkey` every press in a window, and hides those that it takes. Returns the function that stops it. */
export function addHotkey(win: Window, hotkey: Hotkey): () => void {
  return ensureRouter(win).addHotkey(hotkey);
}

/** Escape frees the pointer, and bars a lock for a while after. So if it is down, this waits it out. */
export function afterEscape(run: () => void) {
  const escape = routers.get(window)?.heldKey('Escape');
  if (!escape) {
    queueMicrotask(run);
    return;
  }
  // Keeps the router listening, should the host unmount the console on closing.
  const leave = addHotkey(window, () => false);
  escape.onRelease = () => setTimeout(together(leave, run), AFTER_ESCAPE_MS);
}
