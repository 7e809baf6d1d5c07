import type { ConsoleView, Description, WatchReading } from '@tilde-console/core';
import { watchInView } from '../page/in-view';
import { cleanUpsOf, reportFault } from './faults';

/** A little over 30 times a second. A timer, unlike an animation frame, lets a still page rest. */
const TICK_MS = 32;

/** What the view has said during one tick. */
interface Answers {
  names: Map<string, Description | undefined>;
  watches?: WatchReading[];
}

/**
 * The one loop that keeps controls up to date, since exposed properties and watches send no event.
 * It runs only while a control is on screen.
 */
export function createLiveValues(view: ConsoleView) {
  const safely = cleanUpsOf(view);
  const drawers = new Set<() => void>();
  const listeners = new Set<() => void>();
  let timer: ReturnType<typeof setInterval> | undefined;
  let stopUpdates: (() => void) | undefined;
  let answers: Answers | undefined;

  function guarded(call: () => void) {
    try {
      call();
    } catch (error) {
      reportFault(view, 'A control', error);
    }
  }

  function tick() {
    answers = { names: new Map() };
    drawers.forEach(guarded);
    listeners.forEach(guarded);
    answers = undefined;
  }

  function setDrawing(draw: () => void, isDrawing: boolean) {
    if (isDrawing) drawers.add(draw);
    else drawers.delete(draw);

    if (drawers.size > 0) timer ??= setInterval(tick, TICK_MS);
    else {
      clearInterval(timer);
      timer = undefined;
    }
  }

  function tickUnlessRunning() {
    if (timer === undefined) tick();
  }

  return {
    /** Brings all up to date now. */
    tick,

    /** As the view's own, but asked once in a tick. */
    find(name: string): Description | undefined {
      if (!answers) return view.find(name);
      if (!answers.names.has(name)) answers.names.set(name, view.find(name));
      return answers.names.get(name);
    },

    watch(name: string): WatchReading | undefined {
      const watches = answers?.watches ?? view.watches();
      if (answers) answers.watches = watches;
      return watches.find((watch) => watch.name === name);
    },

    /** Calls `draw` at each tick while `element` is on screen. Returns the function that stops it. */
    follow(element: Element, draw: () => void): () => void {
      const stopWatching = watchInView(element, (isInView) => {
        setDrawing(draw, isInView);
        if (isInView) guarded(draw);
      });
      return () => {
        stopWatching();
        setDrawing(draw, false);
      };
    },

    /** Calls `listener` at each tick, or at the view's updates while the loop rests. */
    subscribe(listener: () => void): () => void {
      stopUpdates ??= view.on('update', tickUnlessRunning);
      listeners.add(listener);
      return safely(() => {
        listeners.delete(listener);
        if (listeners.size > 0) return;
        const stop = stopUpdates;
        stopUpdates = undefined;
        stop?.();
      });
    },
  };
}
