import type { Secrets } from '../access/secrets';
import type { Table } from '../persist/table';
import type { CommandRegistry } from '../registry/command-registry';
import { createActionKeys } from './action-keys';
import { countsAsPress, shapeAmount } from './amounts';
import { keyName } from './keys';
import { createPresses, type PressNeeds } from './presses';

/** The keys and what they run. Key names are as for `bind`. */
export interface Binds {
  /** The body that a key or chord is bound to. */
  get(key: string): string | undefined;
  /** Every bind, by key name, with secrets masked. */
  list(): { key: string; body: string }[];
  /**
   * Runs the key's body, unless it is held already. Returns whether the key is bound.
   *
   * With an `amount` from 0 to 1 the key is a stick: call it again as the stick moves. Its actions
   * follow the amount past `joy_deadzone`. The rest of its body runs past a half, or when `pressed`
   * says so, for a device that has a threshold of its own.
   */
  press(key: string, amount?: number, pressed?: boolean): boolean;
  /** Runs `-x` for each `+x` that the press ran and no other key holds. */
  release(key: string): void;
  releaseAll(): void;
  /** Whether a key counts as pressed. A gamepad gives amounts only to binds that have this. */
  isPressed?(key: string): boolean;
}

interface Needs extends Omit<PressNeeds, 'onEndEarly'> {
  aliases: Table;
  secrets: Secrets;
  commands: CommandRegistry;
  deadZone(): number;
  onChange(): void;
}

/** A key does two things: it holds its actions by an amount, and past a threshold it runs its body. */
export function createBinds(needs: Needs): Binds {
  const { table, bindKeys, secrets, commands, deadZone, onChange } = needs;
  const actionKeys = createActionKeys(needs);
  const presses = createPresses({ ...needs, onEndEarly: actionKeys.letGo });

  function press(typed: string, raw = 1, pressed?: boolean): boolean {
    const key = keyName(typed);
    const wasPressed = presses.has(key);
    const isPressed = pressed ?? countsAsPress(raw, wasPressed);
    const hold = actionKeys.get(key);
    const begins = isPressed && !wasPressed;
    const bound = hold && !begins ? hold.bound : presses.resolve(typed);
    // A button may be pressed and know no amount.
    const amount = shapeAmount(isPressed && !raw ? 1 : raw, deadZone(), hold?.amount ?? 0);

    if (begins) presses.press(key, bound, actionKeys.take(key, bound));
    else if (!hold && amount) actionKeys.take(key, bound);
    if (amount || isPressed) actionKeys.move(key, amount);
    else actionKeys.release(key);
    if (!isPressed) presses.release(key);
    return bound !== undefined;
  }

  function release(key: string) {
    actionKeys.release(key);
    presses.release(key);
  }

  table.onChange((bound) => {
    for (const key of actionKeys.keys())
      if (!presses.has(key) && actionKeys.get(key)?.bound === bound) actionKeys.letGo(key);
  });
  table.onChange(onChange);
  commands.onLeaving((name) => {
    if (name.startsWith('-')) actionKeys.end(name.slice(1));
    presses.endAction(name);
  });

  return {
    get: (key) => table.live.get(bindKeys.find(key)!)?.body,
    list: () => table.sorted().map(([key, { body }]) => ({ key, body: secrets.mask(body) })),
    press,
    release: (key) => release(keyName(key)),
    releaseAll: () => actionKeys.keys().forEach(release),
    isPressed: (key) => presses.has(keyName(key)),
  };
}
