import { windowOf } from '../page/elements';
import { listen, together } from '../page/listen';
import { clamp } from '../state/clamp';

/** Browsers cap an element's height, at 16.8M px on a 2× display. This is well under any of them. */
const MAX_HEIGHT = 7_000_000;
/** A native scroll has ended when no event has come for this long. */
const SETTLE_MS = 150;
/** How long the size of the thumb may lag behind a flood. */
const RESIZE_MS = 1000;

interface Target {
  scrollBy(pixels: number): void;
  /** From 0 to 1. */
  scrollTo(fraction: number): void;
  /** Asks for a `show`, which is forced unless the thumb is being dragged. */
  settle(force: boolean): void;
}

/**
 * The browser's own scrollbar, over a spacer that only stands for the log. The place in the log is
 * the pane's, so the thumb may be compressed while the text moves pixel for pixel.
 */
export class Scrollbar {
  readonly stop: () => void;
  /** The last `scrollTop` that has been accounted for. */
  #top = 0;
  /** The largest `scrollTop`, as it was then. */
  #range = -1;
  #dragged = false;
  #settling?: number;
  readonly #scroller: HTMLElement;
  readonly #spacer: HTMLElement;
  readonly #target: Target;

  constructor(scroller: HTMLElement, spacer: HTMLElement, target: Target) {
    this.#scroller = scroller;
    this.#spacer = spacer;
    this.#target = target;
    const win = windowOf(scroller);
    const release = () => {
      if (this.#dragged) this.#settleSoon();
      this.#dragged = false;
    };
    this.stop = together(
      listen(scroller, {
        scroll: () => {
          // Or scrolling past the last long line would throw the view back to the left.
          spacer.style.minWidth = scroller.scrollLeft
            ? `${scroller.scrollLeft + scroller.clientWidth}px`
            : '';
          this.takeInScroll();
        },
        mousedown: (event) => {
          this.#dragged = event.target === scroller && event.offsetX >= scroller.clientWidth;
        },
      }),
      listen(win, { mouseup: release }, { capture: true }),
      () => win.clearTimeout(this.#settling),
    );
  }

  /** Passes on any scrolling that the browser has done since the last look. */
  takeInScroll() {
    const { scrollTop, scrollHeight, clientHeight } = this.#scroller;
    const moved = scrollTop - this.#top;
    const range = scrollHeight - clientHeight;
    // A hidden scroller forgets its position, and one that has grown is pulled back from its end.
    if (!clientHeight || !moved || range !== this.#range) return;
    this.#top = scrollTop;
    this.#settleSoon();
    // A step of about a page is a click on the track, even with the mouse down.
    const distance = Math.abs(moved);
    const isThumbMove = distance > clientHeight || (this.#dragged && distance < clientHeight / 2);
    if (scrollTop < 1) this.#target.scrollTo(0);
    else if (scrollTop > range - 1) this.#target.scrollTo(1);
    else if (isThumbMove) this.#target.scrollTo(scrollTop / range);
    else this.#target.scrollBy(moved);
  }

  /** Shows that `before` pixels of the log lie above the view, and `after` below it. Both are estimates. */
  show(before: number, after: number, viewHeight: number, force: boolean) {
    const total = before + after;
    const range = Math.round(Math.min(total, MAX_HEIGHT));
    // Only the true ends map to the scroller's ends, and each keeps some room before it.
    const scaled = total === 0 ? 0 : (before / total) * range;
    const top = Math.round(
      clamp(scaled, Math.min(before, viewHeight), range - Math.min(after, viewHeight)),
    );
    if (force) {
      this.#write(range, top);
      return;
    }

    // While it follows a flood the thumb is at the end already, and its size can wait.
    const restsAtEnd = after === 0 && this.#range > viewHeight && this.#top > this.#range - 1;
    if (restsAtEnd && range >= this.#range) {
      if (range > this.#range && this.#settling === undefined) this.#settleSoon(RESIZE_MS);
      return;
    }
    const changed = range !== this.#range || top !== Math.round(this.#top);
    if (changed && !this.#isUserScrolling(viewHeight)) this.#write(range, top);
  }

  /** Writing would fight the thumb, or end a fling on iOS. Near an end a fling must yield, to leave room to scroll. */
  #isUserScrolling(viewHeight: number): boolean {
    const nearEnd = Math.min(this.#top, this.#range - this.#top) < viewHeight / 2;
    return this.#dragged || (this.#settling !== undefined && !nearEnd);
  }

  #write(range: number, top: number) {
    this.#spacer.style.height = `${range}px`;
    this.#scroller.scrollTop = top;
    this.#top = this.#scroller.scrollTop;
    this.#range = this.#scroller.scrollHeight - this.#scroller.clientHeight;
  }

  #settleSoon(delay = SETTLE_MS) {
    const win = windowOf(this.#scroller);
    win.clearTimeout(this.#settling);
    this.#settling = win.setTimeout(() => {
      this.#settling = undefined;
      // On a busy page, a scroll may have happened whose event has yet to come.
      this.takeInScroll();
      this.#target.settle(!this.#dragged && this.#settling === undefined);
    }, delay);
  }
}
