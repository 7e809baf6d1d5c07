import { useEffect, useRef } from 'react';
import { useSetting } from '../hooks/use-live';
import { unlockChord } from '../page/key-names';
import { problemWithKey } from '../page/toggle-keys';
import { useUi } from '../state/provider';
import type { DevConsoleProps } from './props';

const KEY_UNDER_ESCAPE = ['`'];

/** A host without types may give one key in place of a list. */
const listOf = (keys: readonly string[]) => [keys].flat().map(String);

/** Warns of the keys that can never be pressed, whenever they change. */
function useKeyWarning(source: string, keys: readonly string[]) {
  const { warn } = useUi();
  const problems = keys.flatMap((key) => problemWithKey(key) ?? []);
  const warning = problems.map((problem) => `${source}: ${problem}`).join('\n');
  const lastWarning = useRef('');
  useEffect(() => {
    if (warning && warning !== lastWarning.current) warn(warning);
    lastWarning.current = warning;
  }, [warning, warn]);
}

/** The keys that open the console, from the host's props and the player's settings. */
export function useKeyChoice({ toggleKeys, unlockKeys }: DevConsoleProps) {
  const hostKeys = listOf(toggleKeys ?? KEY_UNDER_ESCAPE).filter(Boolean);
  const userKey = useSetting('togglekey');
  const userKeys = userKey ? [userKey] : [];
  const givenUnlockKeys = unlockKeys && listOf(unlockKeys);
  useKeyWarning('toggleKeys', hostKeys);
  useKeyWarning('unlockKeys', givenUnlockKeys ?? []);
  useKeyWarning('con_togglekey', userKeys);

  // The host's keys are freed only for one that works, so that nobody shuts themselves out.
  const wantsOwnKeyOnly = useSetting('defaultkey') === '0';
  const freed = wantsOwnKeyOnly && userKeys.some((key) => !problemWithKey(key));
  return {
    usualKeys: freed ? userKeys : [...hostKeys, ...userKeys],
    unlockKeys: givenUnlockKeys ?? hostKeys.map(unlockChord),
  };
}
