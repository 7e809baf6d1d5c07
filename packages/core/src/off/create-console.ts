import { FCVAR, highestFreeBit } from '../access/flags';
import type { TildeConsole } from '../console/console';
import type { ConsoleOptions } from '../console/options';
import { createEvents } from '../events/events';
import type { Log } from '../log/log';
import type { SavedState } from '../persist/format';
import { globals } from '../platform/globals';
import type { Report } from '../platform/listeners';
import { realTime } from '../platform/real-time';
import { createClock } from '../shell/clock';
import { createCountdowns } from '../shell/countdowns';
import { createMissing, type Missing } from './missing';
import { createOffScope } from './registrar';
import { createOffToolHooks } from './tool-hooks';

const nothing = () => {};
const report: Report = (who, error) => globals.console.error(`${who} failed:`, error);

/** Lines are dropped. Only asking for them back is said to be in vain. */
function createOffLog({ giving }: Missing): Log {
  const logger = { debug: nothing, info: nothing, warn: nothing, error: nothing };
  return {
    ...logger,
    write: nothing,
    print: nothing,
    table: nothing,
    channel: () => logger,
    channels: new Map(),
    size: 0,
    firstId: 0,
    lastGroupId: -1,
    counts: { debug: 0, info: 0, warn: 0, error: 0 },
    usage: { lines: 0, maxLines: 0, bytes: 0, maxBytes: 0 },
    at: () => undefined,
    objectsOf: () => [],
    scan: nothing,
    clear: nothing,
    subscribe: () => nothing,
    text: giving('log', ''),
    addSink: giving('log', nothing),
  };
}

/** A console with nothing behind it but the values of its cvars. */
export function createConsole(options: ConsoleOptions = {}): TildeConsole {
  const { build, unlock, frames, now = realTime.now } = options;
  const clock = createClock(frames !== 'manual');
  const countdowns = createCountdowns(clock, now);
  const missing = createMissing();
  const { giving, run, say } = missing;
  const gameFlags = new Map<string, number>();
  const isRelease = build === 'release';
  const noState: SavedState = {
    version: 1,
    cvars: {},
    userCvars: {},
    binds: {},
    aliases: {},
    history: [],
    layout: {},
  };
  const view = {
    access: isRelease ? 'player' : 'developer',
    find: giving('list of names', undefined),
    list: giving('list of names', []),
    watches: () => [],
    complete: giving('list of names', { from: 0, to: 0, items: [], total: 0 }),
    execute: run,
    submit: run,
  } satisfies Partial<TildeConsole>;
  const guest = {
    ...view,
    names: () => [],
    displacedNames: () => [],
    holdsSecret: () => false,
    dispose: nothing,
  };

  return {
    ...view,
    ...createOffScope(createEvents(report), report, missing, countdowns),
    forTools: createOffToolHooks(missing, countdowns),
    status: 'local',
    build: isRelease ? 'release' : 'development',
    locked: isRelease && !!unlock,
    flags: [],
    log: createOffLog(missing),
    history: { entries: [], search: () => [], add: nothing, clear: nothing },
    binds: {
      get: giving('binds', undefined),
      list: giving('binds', []),
      press: giving('binds', false),
      release: nothing,
      releaseAll: nothing,
      isPressed: () => false,
    },
    layout: { get: giving('saved settings', undefined), set: () => say('saved settings') },
    pinned: () => [],
    start: async ({ defaults } = {}) => (defaults ? run() : { ok: true, output: [], errors: [] }),
    unlock: async () => !isRelease,
    guest: giving('remote access', guest),
    valuesWith: giving('remote access', {}),
    asGame: (work) => work(),
    force: () => say('remote access'),
    saveState: giving('saved settings', noState),
    // It knows no secrets, so it lets nothing through.
    redact: giving('log', ''),
    loadState: giving('saved settings', false),
    defineFlag(name) {
      const taken = [...Object.values(FCVAR), ...gameFlags.values()];
      const mask = gameFlags.get(name.toLowerCase()) ?? highestFreeBit(taken) ?? 0;
      gameFlags.set(name.toLowerCase(), mask);
      return mask;
    },
    tick: clock.tick,
    applyLatched: nothing,
    setInterpreter: nothing,
    refresh: nothing,
    flush: nothing,
  };
}

let shared: TildeConsole | undefined;

/** The console that hooks use when they are given none. It is made on first use. */
export function getDefaultConsole(): TildeConsole {
  shared ??= createConsole();
  return shared;
}
