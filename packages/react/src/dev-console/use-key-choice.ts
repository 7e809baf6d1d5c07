import { useEffect, useRef } from 'react';
import { useSetting } from '../hooks/use-live';
import { chooseKeys, type HostKeys } from '../page/key-choice';
import { useUi } from '../state/provider';

/** Logs a warning whenever it changes. */
function useWarning(warning: string) {
  const { warn } = useUi();
  const lastWarning = useRef('');
  useEffect(() => {
    if (warning && warning !== lastWarning.current) warn(warning);
    lastWarning.current = warning;
  }, [warning, warn]);
}

/** The keys that open the console. It warns of those that can never be pressed. */
export function useKeyChoice(host: HostKeys) {
  const toggleKey = useSetting('togglekey');
  const defaultKey = useSetting('defaultkey');
  const choice = chooseKeys(host, { toggleKey, defaultKey });
  useWarning(choice.warnings.toggleKeys);
  useWarning(choice.warnings.unlockKeys);
  useWarning(choice.warnings.con_togglekey);
  return choice;
}
