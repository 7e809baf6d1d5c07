/** The animation frames that the game has asked for, by their ids. */
export type Requests = Map<number, FrameRequestCallback>;

/** What the next holder goes on from. */
export interface Handover {
  time: number;
  requests: Requests;
  /** No loop can be waiting for a frame of the browser's own. */
  hasEveryLoop: boolean;
}

/** What stands in for the page's clocks now. */
export interface Holder {
  /** Takes all its stand-ins out of the page, for a successor. */
  surrender(): Handover;
  /** While game time runs the page: what a picture needs when no frame is coming. */
  readonly frozen?: FrozenGame;
}

export interface FrozenGame {
  isPaused(): boolean;
  /** A copy of a canvas as the game last drew it, if one was kept. */
  stillOf(canvas: HTMLCanvasElement): HTMLCanvasElement | undefined;
  /** Has the game draw again, with next to no time passing. */
  redraw(): void;
}

/** On `performance`, for a page that has several copies of the tools, as after a hot reload. */
const HOLDER = /* @__PURE__ */ Symbol.for('tilde.pageTime');

export const currentHolder = () => Reflect.get(performance, HOLDER) as Holder | undefined;

export function setHolder(holder: Holder | undefined) {
  if (holder) Reflect.set(performance, HOLDER, holder);
  else Reflect.deleteProperty(performance, HOLDER);
}
