import {
  createLogView,
  type Log,
  type LogLevel,
  type LogPosition,
  type LogView,
  realTime,
} from '@tilde-console/core';
import { createStore } from 'zustand/vanilla';
import type { Safely } from './faults';
import { createGroupFolds, toggleId } from './log-groups';
import { foldOf, textBetween } from './log-line';
import type { ObjectOpener } from './object-opener';
import { createSlices } from './slices';

/** Under the 4 ms that a slice of work may take, with room for the step that passes it. */
const SLICE_MS = 1;
const CATCH_UP_MS = 0.5;
/** A match is shown a few lines down from the top, so that it is seen with what led to it. */
const PIXELS_OVER_MATCH = 40;

type Query = {
  filter: string;
  /** Whether lines that do not match are hidden. Otherwise they are dimmed. */
  hide: boolean;
  mutedLevels: LogLevel[];
  mutedChannels: string[];
};

/** Each call of the result says whether the log has been cleared since the call before. */
function watchForClear(log: Log): () => boolean {
  const look = () => ({ clearedAt: log.clearedAt, firstId: log.firstId, size: log.size });
  let seen = look();
  return () => {
    const before = seen;
    seen = look();
    if (seen.clearedAt !== undefined) return seen.clearedAt !== before.clearedAt;
    // A host's own log need not tell of a clear. The sign of one is that every line has gone.
    return seen.firstId >= before.firstId + Math.max(1, before.size);
  };
}

/** What the pane and the filter bar share, and what outlasts a pane that is closed. */
export function createLogModel(log: Log, safely: Safely) {
  const query = createStore<Query>(() => ({
    filter: '',
    hide: false,
    mutedLevels: [],
    mutedChannels: [],
  }));
  const listeners = new Set<() => void>();
  const wasCleared = watchForClear(log);
  const folds = createGroupFolds(log);
  let stopLog: (() => void) | undefined;
  const slices = createSlices(() => filterFor(SLICE_MS), notify);

  const createLines = () => createLogView(log, { ...query.getState(), isFolded: folds.isFolded });

  function notify() {
    for (const listener of listeners) listener();
  }

  /** Returns whether every line has now been filtered. */
  function filterFor(milliseconds: number): boolean {
    const until = realTime.now() + milliseconds;
    return model.lines.update(() => realTime.now() >= until);
  }

  function filterInBackground() {
    if (listeners.size > 0) slices.start();
  }

  /** Takes in a frame's worth of new lines now, and leaves any more to the slices. */
  function catchUp() {
    if (wasCleared()) model.place.following = true;
    const finished = filterFor(slices.isRunning() ? 0 : CATCH_UP_MS);
    if (!finished) filterInBackground();
  }

  function refresh() {
    catchUp();
    notify();
  }

  /** The id that a search goes on from, itself left out. */
  function searchStart(step: 1 | -1): number {
    const { currentMatch, place } = model;
    if (currentMatch !== undefined) return currentMatch;
    if (step > 0) return place.id - 1;
    return place.following ? Infinity : place.id;
  }

  function hasMatchUnderFold(id: number): boolean {
    const entry = log.at(id - log.firstId)!;
    const drawnLength = foldOf(entry)?.to ?? Infinity;
    return model.lines.filter!.ranges(entry.text).some(({ to }) => to > drawnLength);
  }

  const model = {
    log,
    query,
    lines: createLines(),
    /** The shown lines with every group open, for copying. */
    unfoldedLines: (): LogView =>
      (log.lastGroupId ?? -1) < log.firstId ? model.lines : createLogView(log, query.getState()),
    isGroupFolded: folds.isFolded,
    catchUp,
    isFiltering: slices.isRunning,
    /** The line at the top of the pane and how many pixels of it are above, unless it follows the end. */
    place: { following: true, id: 0, above: 0 },
    /** Lines from this id on came after the pane stopped following. */
    unseenFrom: 0,
    countUnseen: (): number => model.lines.size - model.lines.indexOf(model.unseenFrom),
    /** Entries below this id came while the window was open, so the overlay leaves them out. */
    seenUpTo: 0,
    expanded: new Set<number>(),
    selection: undefined as { anchor: LogPosition; head: LogPosition } | undefined,
    /** The match that Enter went to. */
    currentMatch: undefined as number | undefined,
    timestamps: true,
    opener: undefined as ObjectOpener | undefined,
    /** The pane's scrolling element while there is one, in whichever window. */
    scroller: undefined as HTMLElement | undefined,

    /** Goes to the end, and stays there as lines come. */
    follow() {
      model.place.following = true;
      notify();
    },

    /** Folds a line that is open, and opens one that is folded. */
    toggleFold(id: number) {
      toggleId(model.expanded, id, log);
    },

    /** The same for the group whose heading is entry `id`. */
    toggleGroup(id: number) {
      folds.toggle(id);
      model.lines = createLines();
    },

    /** Goes to the filter's next match, or to the one before. */
    jumpToMatch(step: 1 | -1) {
      model.lines.update();
      const id = model.lines.nextMatch(searchStart(step), step);
      if (id === undefined) return;
      model.currentMatch = id;
      if (hasMatchUnderFold(id)) model.expanded.add(id);
      model.place = { following: false, id, above: -PIXELS_OVER_MATCH };
      notify();
    },

    /** Calls `listener` when the shown lines change. Filtering runs only while there is one. */
    subscribe(listener: () => void) {
      listeners.add(listener);
      stopLog ??= safely(log.subscribe(refresh));
      catchUp();
      return () => {
        listeners.delete(listener);
        if (listeners.size) return;
        stopLog?.();
        stopLog = undefined;
        slices.stop();
      };
    },
  };

  query.subscribe(({ filter }, before) => {
    if (filter !== before.filter) folds.setSearching(filter.trim() !== '');
    model.lines = createLines();
    model.currentMatch = undefined;
    filterInBackground();
  });
  return model;
}
export type LogModel = ReturnType<typeof createLogModel>;

/** The selection as text, lines that are out of view included. Empty if there is none. */
export function selectedText(model: LogModel): string {
  const { selection } = model;
  return selection ? textBetween(model, selection.anchor, selection.head) : '';
}
