import { globals } from './globals';

/** Clocks and animation frames: the platform's own, or those that stand in for them. */
export interface Clocks {
  now(): number;
  date(): number;
  requestFrame(run: (timestamp: number) => void): number;
  cancelFrame(request: number): void;
}

/** On `performance`, where every copy of Tilde in a page finds it, whichever loaded first. */
const SET_ASIDE = /* @__PURE__ */ Symbol.for('tilde.realClocks');

const setAsideOn = (performance: object) => (performance as { [SET_ASIDE]?: Clocks })[SET_ASIDE];
const nowBy = (performance: { now(): number }) => (setAsideOn(performance) ?? performance).now();

export const hasFrames = () => !!globals.requestAnimationFrame;

/** `realTime.now` for a hot path: in a page, each look-up of `performance` costs as much as the call. */
export function createRealNow(): () => number {
  const { performance } = globals;
  return () => nowBy(performance);
}

/**
 * Clocks and animation frames that go on while `addGameTime` has paused or slowed the page's. All of
 * Tilde reads time here, and so can a game's code that must stay live, such as its network's.
 */
export const realTime = {
  /** As `performance.now()`. */
  now: (): number => nowBy(globals.performance),
  /** As `Date.now()`. */
  date: (): number => setAsideOn(globals.performance)?.date() ?? Date.now(),

  /**
   * Calls `work` in the next animation frame, of `view` if it is another window. Returns the
   * function that cancels it. Where there are no frames, as in Node, it is never called.
   */
  inNextFrame(work: (timestamp: number) => void, view: object = globals): () => void {
    const host = view as typeof globals;
    const real = host.performance && setAsideOn(host.performance);
    const request = real ? real.requestFrame(work) : host.requestAnimationFrame?.(work);
    return () => {
      if (request === undefined) return;
      if (real) real.cancelFrame(request);
      else host.cancelAnimationFrame?.(request);
    };
  },

  /** Calls `work` later. Returns the function that cancels it. */
  after(milliseconds: number, work: () => void): () => void {
    const timer = globals.setTimeout(work, milliseconds);
    return () => globals.clearTimeout(timer);
  },

  /** For a tool that replaces the page's clocks: where the real ones are. `undefined` once they are back. */
  setAside(clocks: Clocks | undefined): void {
    if (clocks) Reflect.set(globals.performance, SET_ASIDE, clocks);
    else Reflect.deleteProperty(globals.performance, SET_ASIDE);
  },
};
