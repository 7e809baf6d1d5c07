import { deepest } from './elements';
import { afterEscape } from './key-router';

/** The options with which to lock the pointer again. `false` leaves that to the game. */
export type RelockOptions = PointerLockOptions | false | undefined;

/** How many consoles are open. The pointer stays free under any, as under one that StrictMode mounts again. */
let openConsoles = 0;
/** What had the pointer before the first of them opened. */
let lockOwner: HTMLElement | undefined;

/** Takes the pointer from the game, and keeps `relockPointer` from acting until the returned function is called. */
export function freePointer(): () => void {
  openConsoles++;
  lockOwner = deepest('pointerLockElement') ?? lockOwner;
  if (lockOwner) document.exitPointerLock();
  return () => {
    openConsoles--;
  };
}

/** A browser may refuse, as it does without a recent gesture. Where it refuses raw input, a plain lock will do. */
async function lock(element: HTMLElement, options?: PointerLockOptions) {
  try {
    await element.requestPointerLock(options);
  } catch {
    if (options?.unadjustedMovement && openConsoles === 0) await lock(element);
  }
}

/** Gives the pointer back to what had it, as soon as the browser will allow, unless a console is open by then. */
export function relockPointer(getOptions: () => RelockOptions) {
  if (!lockOwner) return;
  afterEscape(() => {
    if (openConsoles > 0) return;
    const options = getOptions();
    if (options !== false && lockOwner?.isConnected) void lock(lockOwner, options);
    lockOwner = undefined;
  });
}
