import type { ConsoleView } from '@tilde-console/core';
import { chooseKeys, type HostKeys } from '../page/key-choice';

/** The keys that open a console, by its settings as they are now. */
export function keyChoiceOf(view: ConsoleView, host: HostKeys) {
  const toggleKey = view.find('con_togglekey')?.value;
  const defaultKey = view.find('tilde.con_defaultkey')?.value;
  return chooseKeys(host, { toggleKey, defaultKey });
}
