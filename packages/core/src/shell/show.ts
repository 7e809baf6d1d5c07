import type { Actor } from '../access/actor';
import type { LogMessage } from '../log/entry';
import { withoutObjects } from '../log/logged-objects';

/** Where a statement's output goes: a remote player's to them alone, and anyone else's to the log. */
export const showingIn =
  (log: (message: LogMessage) => void) =>
  (message: LogMessage, { peer }: Actor) => {
    const output: LogMessage = { channel: 'console', kind: 'output', ...message };
    if (peer?.access === 'player') peer.print?.(withoutObjects(output));
    else log(output);
  };
