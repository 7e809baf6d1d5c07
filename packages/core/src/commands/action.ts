import type { Described, Disposable } from '../registration/registration';

/** What an action is doing. */
export interface ActionState {
  /** From 0 to 1. A key gives 1, and a stick or a trigger what lies between. */
  readonly value: number;
  /** Whether `value` is over 0. */
  readonly down: boolean;
  /** It has gone down since the last `poll()`, even if it is up again. */
  readonly pressed: boolean;
  /** It has gone up since the last `poll()`, even if it is down again. */
  readonly released: boolean;
}

/** The handle of `con.action`. */
export interface Action extends ActionState, Disposable {
  /** Gives the state as it is now, then clears `pressed` and `released`. Call it once in each game frame. */
  poll(): ActionState;
}

/** What `action` takes beside a name. `label` is for the Binds tab. */
export type ActionOptions = Pick<Described, 'help' | 'label' | 'flags'>;

/** A handle, and the one way to change it. */
export function createActionState(dispose: () => void) {
  const action = { value: 0, down: false, pressed: false, released: false, poll, dispose };

  function set(value: number) {
    const down = value > 0;
    if (down !== action.down) action[down ? 'pressed' : 'released'] = true;
    action.value = value;
    action.down = down;
  }

  function poll(): ActionState {
    const { value, down, pressed, released } = action;
    action.pressed = false;
    action.released = false;
    return { value, down, pressed, released };
  }

  return { action: action as Action, set };
}
