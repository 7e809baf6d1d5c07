import { unlockChord } from './key-names';
import { problemWithKey } from './toggle-keys';

/** The keys that the host asked for. */
export interface HostKeys {
  toggleKeys?: readonly string[];
  unlockKeys?: readonly string[];
}

/** The text of `con_togglekey` and of `con_defaultkey`. */
interface KeySettings {
  toggleKey: string | undefined;
  defaultKey: string | undefined;
}

export interface KeyChoice {
  usualKeys: string[];
  unlockKeys: string[];
  /** By the prop or setting that names them: a line for each key that can never be pressed. */
  warnings: Record<'toggleKeys' | 'unlockKeys' | 'con_togglekey', string>;
}

const KEY_UNDER_ESCAPE = ['`'];

/** A host without types may give one key in place of a list. */
const listOf = (keys: readonly string[]) => [keys].flat().map(String);

function warningOf(source: string, keys: readonly string[]): string {
  const problems = keys.flatMap((key) => problemWithKey(key) ?? []);
  return problems.map((problem) => `${source}: ${problem}`).join('\n');
}

/** The host's toggle keys, or else the default one. */
export const toggleKeysOf = ({ toggleKeys }: HostKeys) =>
  listOf(toggleKeys ?? KEY_UNDER_ESCAPE).filter(Boolean);

/** The keys that open the console, from the host's props and the player's settings. */
export function chooseKeys(host: HostKeys, { toggleKey, defaultKey }: KeySettings): KeyChoice {
  const hostKeys = toggleKeysOf(host);
  const userKeys = toggleKey ? [toggleKey] : [];
  const givenUnlockKeys = host.unlockKeys && listOf(host.unlockKeys);
  // The host's keys are freed only for one that works, so that nobody shuts themselves out.
  const freed = defaultKey === '0' && userKeys.some((key) => !problemWithKey(key));
  return {
    usualKeys: freed ? userKeys : [...hostKeys, ...userKeys],
    unlockKeys: givenUnlockKeys ?? hostKeys.map(unlockChord),
    warnings: {
      toggleKeys: warningOf('toggleKeys', hostKeys),
      unlockKeys: warningOf('unlockKeys', givenUnlockKeys ?? []),
      con_togglekey: warningOf('con_togglekey', userKeys),
    },
  };
}

/** The keys that toggle a console now. The usual ones close a locked console, but do not open it. */
export function liveKeys(
  { usualKeys, unlockKeys }: KeyChoice,
  { locked, open }: { locked: boolean; open: boolean },
): string[] {
  if (!locked) return usualKeys;
  return open ? [...unlockKeys, ...usualKeys] : unlockKeys;
}
