import { ancestorsOf, targetOf, windowOf } from './elements';
import { trackGamePresses } from './game-presses';
import { isCapsLockTap, shortcutOf } from './key-names';
import { listen, together } from './listen';
import { performKeydown, performKeypress, performKeyup } from './perform-default';
import { sharedIn } from './shared';

/** Returns whether it took the key. `key` is such as `a`, `Shift+Tab` or `Ctrl+r`, with Cmd as Ctrl. */
export type KeyHandler = (key: string, event: KeyboardEvent) => boolean;

/** What can join a router, in the order in which a press meets them. */
export interface Stages {
  /** Brings a lost focus back before a press is routed. Returns the element that it gave it to. */
  focusKeeper(event: KeyboardEvent): HTMLElement | undefined;
  /** Sees every press on the page. Returns whether it took the key. */
  hotkey(event: KeyboardEvent): boolean;
  /** Takes the keys that are pressed inside its element. */
  part: { element: Element; handler: KeyHandler };
  /** Hears the presses that are left for the game, and every release that no hotkey took. */
  gameKeys: Record<'keydown' | 'keyup', (event: KeyboardEvent) => void>;
}

/** A key that went down in a console. Its repeats and its release are kept from the game too. */
interface TakenKey {
  cancelled?: boolean;
  onRelease?(): void;
}

/** Chromium acts on Escape a moment after the page has heard its release. */
const AFTER_ESCAPE_MS = 100;
/** Also marks the key that starts a composition, and in Safari the Enter that ends one. */
const COMPOSING_KEY_CODE = 229;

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
 * It stops listening, and calls `onIdle`, when its last member has left.
 */
function createKeyRouter(win: Window, onIdle: () => void) {
  const members: { [Stage in keyof Stages]: Set<Stages[Stage]> } = {
    focusKeeper: new Set(),
    hotkey: new Set(),
    part: new Set(),
    gameKeys: new Set(),
  };
  /** By code. */
  const takenKeys = new Map<string, TakenKey>();
  const gamePresses = trackGamePresses(win);

  /** Innermost first. */
  function handlersAlong(path: EventTarget[]): KeyHandler[] {
    return path
      .flatMap((node) => [...members.part].filter(({ element }) => element === node))
      .map(({ handler }) => handler);
  }

  /** The way that a press would have come, had the focus not been lost just before it. */
  function pathOf(event: KeyboardEvent): EventTarget[] {
    const refocused = [...members.focusKeeper].map((keeper) => keeper(event)).find(Boolean);
    return refocused ? ancestorsOf(refocused) : event.composedPath();
  }

  /** Each hotkey sees the press, also after another has taken it. */
  function offerToHotkeys(event: KeyboardEvent): boolean {
    const answers = [...members.hotkey].map((hotkey) => hotkey(event));
    const taken = answers.includes(true);
    if (taken) gamePresses.interrupt();
    return taken;
  }

  function take({ code, repeat }: KeyboardEvent): TakenKey {
    // If the game had this key, its release was lost.
    if (!repeat) gamePresses.end(code);
    const taken = {};
    takenKeys.set(code, taken);
    return taken;
  }

  function giveToParts(event: KeyboardEvent, handlers: KeyHandler[]) {
    const cancelledByPage = event.defaultPrevented;
    const taken = take(event);
    hideFromGame(event);
    if (event.isComposing || event.keyCode === COMPOSING_KEY_CODE) return;
    const key = shortcutOf(event);
    if (handlers.some((handler) => handler(key, event))) event.preventDefault();
    else if (cancelledByPage) performKeydown(key, event);
    taken.cancelled = event.defaultPrevented;
  }

  function giveToGame(event: KeyboardEvent) {
    takenKeys.delete(event.code);
    // A browser's autofill sends a keydown without a code.
    if (!event.code) return;
    gamePresses.press(event);
    for (const listener of [...members.gameKeys]) listener.keydown(event);
  }

  function keydown(event: KeyboardEvent) {
    const handlers = handlersAlong(pathOf(event));
    const inConsole = handlers.length > 0;

    if (!event.isComposing && offerToHotkeys(event)) {
      take(event);
      swallow(event);
    } else if (event.repeat && takenKeys.has(event.code) !== inConsole) {
      // Held since before the console opened or closed: it must not type, nor reach the game.
      swallow(event);
    } else if (inConsole) giveToParts(event, handlers);
    else giveToGame(event);
  }

  function keypress(event: KeyboardEvent) {
    if (handlersAlong(event.composedPath()).length === 0) return;
    hideFromGame(event);
    if (event.defaultPrevented) performKeypress(event);
  }

  function keyup(event: KeyboardEvent) {
    if (!event.code || gamePresses.isCopy(event)) return;
    const taken = takenKeys.get(event.code);
    takenKeys.delete(event.code);
    if (isCapsLockTap(event) && offerToHotkeys(event)) {
      swallow(event);
      return;
    }

    for (const listener of [...members.gameKeys]) listener.keyup(event);
    if (taken) {
      hideFromGame(event);
      if (event.defaultPrevented && taken.cancelled === false) performKeyup(event);
      taken.onRelease?.();
    } else gamePresses.release(event);
    if (event.key === 'Meta') gamePresses.endInterruptedKeys();
  }

  const stopListening = listen(win, { keydown, keypress, keyup }, { capture: true });

  function join<Stage extends keyof Stages>(stage: Stage, member: Stages[Stage]): () => void {
    members[stage].add(member);
    return () => {
      const wasMember = members[stage].delete(member);
      if (!wasMember || Object.values(members).some(({ size }) => size > 0)) return;
      stopListening();
      gamePresses.stop();
      onIdle();
    };
  }

  return { join, takenKey: (code: string) => takenKeys.get(code) };
}

/** One for each window, shared by all the consoles in it. */
const routerIn = (win: Window) => sharedIn<ReturnType<typeof createKeyRouter>>(win, 'key-router');

/** Adds a member to one stage of a window's router. Returns the function that takes it out. */
export function joinRouter<Stage extends keyof Stages>(
  win: Window,
  stage: Stage,
  member: Stages[Stage],
): () => void {
  const { ensure, drop } = routerIn(win);
  return ensure(() => createKeyRouter(win, drop)).join(stage, member);
}

/**
 * Gives `handler` the keys pressed inside `element`, innermost element first, and hides them from
 * the page. Returns the function that stops it.
 */
export function addKeys(element: Element, handler: KeyHandler): () => void {
  return joinRouter(windowOf(element), 'part', { element, handler });
}

/** For a `KeyHandler`: calls `run` when the key that it was given goes up. */
export function afterRelease(event: KeyboardEvent, run: () => void) {
  const taken = routerIn(windowOf(targetOf(event)))
    .get()
    ?.takenKey(event.code);
  if (taken) taken.onRelease = run;
}

/** Escape frees the pointer, and bars a lock for a while after. So if it is down, this waits it out. */
export function afterEscape(run: () => void) {
  const escape = routerIn(window).get()?.takenKey('Escape');
  if (!escape) {
    queueMicrotask(run);
    return;
  }
  // Keeps the router listening, should the host unmount the console on closing.
  const leave = joinRouter(window, 'hotkey', () => false);
  escape.onRelease = () => setTimeout(together(leave, run), AFTER_ESCAPE_MS);
}
