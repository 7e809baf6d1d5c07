import type { ToolHooks } from '../console/tool-hooks';
import type { Countdowns } from '../shell/countdowns';
import type { Missing } from './missing';

const nothing = () => {};

/** Only the game's clock works here, since timers count it. */
export const createOffToolHooks = (
  { giving, run, say }: Missing,
  countdowns: Countdowns,
): ToolHooks => ({
  addGameClock: (game) => ({ ...countdowns.addGameClock(game), rest: () => 0 }),
  pollActions: nothing,
  onEffect: () => nothing,
  setAside: giving('saved settings', { restore: () => [] }),
  cfg: {
    nameOf: (typed) => typed,
    list: () => [],
    read: giving('files', Promise.resolve(undefined)),
    sign: (text) => text,
    write: giving('files', Promise.resolve()),
    offer: () => say('files'),
    run: async () => ({ ...(await run()), line: 0 }),
    changes: giving('saved settings', []),
  },
  changesAsCfg: giving('saved settings', ''),
  tunedCvars: giving('list of names', []),
  isProtected: giving('list of names', true),
  watchValues: giving('list of names', []),
  compare: () => say('statements'),
});
