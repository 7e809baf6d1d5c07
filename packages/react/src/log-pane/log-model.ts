import { createLogView, type Log, type LogLevel, type LogPosition } from '@tilde-console/core';
import { createStore } from 'zustand/vanilla';
import { foldOf } from './line';

/** Under the 4 ms that a slice of work may take, with room for the step that passes it. */
const SLICE_MS = 1;
const CATCH_UP_MS = 0.5;

type Query = {
  filter: string;
  hide: boolean;
  mutedLevels: LogLevel[];
  mutedChannels: string[];
};

/** What the pane and the filter bar share, and what outlasts a pane that is closed. */
export function createLogModel(log: Log) {
  const query = createStore<Query>(() => ({
    filter: '',
    hide: false,
    mutedLevels: [],
    mutedChannels: [],
  }));
  const listeners = new Set<() => void>();
  let stopLog: (() => void) | undefined;
  let slices: MessageChannel | undefined;
  let frame = 0;

  function stopSlices() {
    slices?.port1.close();
    slices = undefined;
    cancelAnimationFrame(frame);
  }

  function work(milliseconds: number): boolean {
    const until = performance.now() + milliseconds;
    return model.lines.update(() => performance.now() >= until);
  }

  /** Filters in messages, which unlike timers are not delayed, and draws in the frame after the last. */
  function startSlices() {
    if (slices || !listeners.size) return;
    const { port1, port2 } = (slices = new MessageChannel());
    port1.onmessage = () => {
      if (!work(SLICE_MS)) return port2.postMessage(0);
      stopSlices();
      // A hidden page has no frames, though its popped-out console may be in plain sight.
      if (document.hidden) notify();
      else frame = requestAnimationFrame(notify);
    };
    port2.postMessage(0);
  }

  /** Takes in a frame's worth of new lines now, and leaves any more to the slices. */
  function catchUp() {
    if (!work(slices ? 0 : CATCH_UP_MS)) startSlices();
  }

  const notify = () => listeners.forEach((listener) => listener());
  function refresh() {
    catchUp();
    notify();
  }

  const model = {
    log,
    query,
    lines: createLogView(log),
    catchUp,
    isFiltering: () => !!slices,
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

    jumpToMatch(step: 1 | -1) {
      model.lines.update();
      const start =
        model.place.following && step < 0 ? Infinity : model.place.id - Number(step > 0);
      const id = model.lines.nextMatch(model.currentMatch ?? start, step);
      if (id === undefined) return;
      model.currentMatch = id;
      const entry = log.at(id - log.firstId)!;
      const drawn = foldOf(entry)?.length ?? Infinity;
      if (model.lines.filter!.ranges(entry.text).some(({ to }) => to > drawn))
        model.expanded.add(id);
      // A few lines down from the top, so that it is seen with what led to it.
      model.place = { following: false, id, above: -40 };
      notify();
    },

    subscribe(listener: () => void) {
      listeners.add(listener);
      stopLog ??= log.subscribe(refresh);
      catchUp();
      return () => {
        listeners.delete(listener);
        if (listeners.size) return;
        stopLog?.();
        stopLog = undefined;
        stopSlices();
      };
    },
  };

  query.subscribe((next) => {
    model.lines = createLogView(log, next);
    model.currentMatch = undefined;
    startSlices();
  });
  return model;
}
export type LogModel = ReturnType<typeof createLogModel>;
