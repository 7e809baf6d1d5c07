import { windowOf } from '../page/elements';
import { together } from '../page/listen';
import { observeSize } from '../page/observe-size';
import type { LogModel } from '../state/log-model';
import { Rows } from './rows';
import { Scrollbar } from './scrollbar';
import { PaneSelection } from './selection';

/** A scroll of more pixels than this skips lines by estimate, where a shorter one measures each. */
const MAX_MEASURED_SCROLL = 5000;
/** Where there is no layout, as in a test's DOM. */
const FALLBACK = { height: 360, line: 18 };

/** The rows that a drawing has mounted. */
interface Mounted {
  /** The index of the first among the shown lines. */
  first: number;
  heights: number[];
  /** Where the first begins, from the top of the view: zero or less. */
  top: number;
}

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

/**
 * Draws the lines in view, outside React, since that is most of a frame's cost in a flood. Only
 * mounted rows are measured: the place is a line and a pixel offset, not a distance from the top.
 */
export class Pane {
  readonly rows: Rows;
  readonly selection: PaneSelection;
  readonly scrollbar: Scrollbar;
  readonly stop: () => void;
  /** The height of the view, and of one line of text. */
  height = 0;
  lineHeight = FALLBACK.line;
  /** While the mouse is down, the text must hold still under it. */
  held = false;
  /** The shown lines that the rows were last drawn from. A new query replaces them. */
  #lines: LogModel['lines'];
  readonly #onUnseen: (count: number | undefined) => void;

  constructor(
    readonly scroller: HTMLElement,
    readonly model: LogModel,
    onUnseen: (count: number | undefined) => void,
  ) {
    this.#onUnseen = onUnseen;
    const find = (name: string) => scroller.querySelector<HTMLElement>(`.tilde-log-${name}`)!;
    this.#lines = model.lines;
    this.rows = new Rows(find('rows'), model);
    this.selection = new PaneSelection(scroller, this.rows, model);
    this.scrollbar = new Scrollbar(scroller, find('spacer'), {
      scrollBy: (pixels) => this.scrollBy(pixels),
      scrollTo: (fraction) => this.scrollTo(fraction),
      settle: (force) => this.render(force),
    });
    this.stop = together(
      this.scrollbar.stop,
      this.selection.stop,
      observeSize(scroller, () => this.remeasure()),
      () => this.rows.container.replaceChildren(),
    );
  }

  /** After a change of size, font or wrapping. */
  remeasure() {
    const win = windowOf(this.scroller);
    this.height = win.ResizeObserver ? this.scroller.clientHeight : FALLBACK.height;
    this.lineHeight = parseFloat(win.getComputedStyle(this.scroller).lineHeight) || FALLBACK.line;
    this.render(true);
  }

  /** Returns whether the view moved. */
  scrollBy(pixels: number): boolean {
    const { place, lines } = this.model;
    const { id, above } = place;
    if (place.following && pixels >= 0) return false;
    const skipped =
      Math.abs(pixels) > MAX_MEASURED_SCROLL ? Math.trunc(pixels / this.lineHeight) : 0;
    if (skipped) this.#goTo(lines.indexOf(id) + skipped);
    else this.model.place = { following: false, id, above: above + pixels };
    this.render();
    return this.model.place.id !== id || this.model.place.above !== above;
  }

  /** From 0, the start, to 1, which follows the end. */
  scrollTo(fraction: number) {
    const { size } = this.model.lines;
    if (fraction >= 1) this.model.place.following = true;
    else this.#goTo(fraction * Math.max(0, size - this.#rowsInView()));
    this.render();
  }

  /** Scrolls as little as it takes to show a line. */
  reveal(id: number) {
    const box = this.rows.withId(id)?.element.getBoundingClientRect();
    const top = this.scroller.getBoundingClientRect().top;
    if (box && box.top >= top && box.bottom <= top + this.height) return;
    const above =
      id <= this.model.place.id ? 0 : Math.min(0, (box?.height ?? this.lineHeight) - this.height);
    this.model.place = { following: false, id, above };
    this.render();
  }

  /** Draws the lines at the model's place. `force` moves the scrollbar even while the browser is scrolling. */
  render(force = false) {
    const { model, rows, height } = this;
    model.catchUp();
    // Hidden, or still filtering: what is drawn and the place both stay as they are.
    if (!height || !model.lines.ready) return;
    if (this.#lines !== model.lines) rows.invalidate();
    this.#lines = model.lines;

    this.selection.beforeRender();
    const parked = model.place.following ? undefined : this.#mountParked();
    const mounted = parked ?? this.#mountEnd();
    rows.container.style.transform = `translateY(${Math.round(mounted.top)}px)`;
    this.selection.paint();
    this.#anchorPlace(mounted);

    const { place, log } = model;
    const above = mounted.first * this.lineHeight - mounted.top;
    const below = place.following ? 0 : this.#pixelsBelow(mounted);
    this.scrollbar.show(above, below, height, force);
    if (place.following) model.unseenFrom = log.firstId + log.size;
    this.#onUnseen(below > 0 ? model.countUnseen() : undefined);
  }

  /** Restates the place in terms of the row that is now at the top of the view. */
  #anchorPlace({ heights, top }: Mounted) {
    let index = 0;
    let above = -top;
    while (index < heights.length - 1 && above >= heights[index]!) {
      above -= heights[index]!;
      index++;
    }
    const { place, log } = this.model;
    place.id = this.rows.all[index]?.id ?? log.firstId;
    place.above = above;
  }

  /** An estimate, which takes each unmounted row for one line high. */
  #pixelsBelow({ first, heights, top }: Mounted): number {
    const unmounted = this.model.lines.size - first - heights.length;
    return Math.max(0, sum(heights) + top - this.height) + unmounted * this.lineHeight;
  }

  #rowsInView() {
    return this.height / this.lineHeight;
  }

  #goTo(index: number) {
    const { lines } = this.model;
    const whole = Math.max(0, Math.min(Math.floor(index), lines.size - 1));
    const above = Math.max(0, index - whole) * this.lineHeight;
    this.model.place = {
      following: false,
      id: lines.at(whole)?.id ?? 0,
      above: Math.min(above, this.lineHeight),
    };
  }

  #mount(first: number, end: number) {
    return this.rows.mount(first, end).map((height) => height || this.lineHeight);
  }

  #mountEnd(): Mounted {
    const { size } = this.model.lines;
    const first = Math.max(0, size - Math.ceil(this.#rowsInView()));
    const heights = this.#mount(first, size);
    this.model.place.following = !this.held;
    return { first, heights, top: Math.min(0, this.height - sum(heights)) };
  }

  /** Nothing, if the place turns out to be the end. */
  #mountParked(): Mounted | undefined {
    const { lines, place } = this.model;
    const anchor = lines.indexOf(place.id);
    // Its line was evicted or is hidden now: the next one takes its place.
    const above = lines.at(anchor)?.id === place.id ? place.above : 0;
    // No row is lower than one line, so these are enough however the text wraps.
    const linesIn = (pixels: number) => Math.ceil(Math.max(0, pixels) / this.lineHeight);
    const first = Math.max(0, anchor - linesIn(-above) - 1);
    const end = Math.min(
      lines.size,
      anchor + linesIn(Math.min(above, MAX_MEASURED_SCROLL)) + linesIn(this.height) + 1,
    );
    const heights = this.#mount(first, end);
    const top = Math.min(0, -sum(heights.slice(0, anchor - first)) - above);
    const showsTheEnd = end === lines.size && sum(heights) + top <= this.height + 0.5;
    return showsTheEnd ? undefined : { first, heights, top };
  }
}
