import { observeSize, together, windowOf } from '../browser/listen';
import type { LogModel } from './log-model';
import { Rows } from './rows';
import { Scrollbar } from './scrollbar';
import { PaneSelection } from './selection';

/** A scroll of more pixels than this skips lines by estimate, where a shorter one measures each. */
const MAX_MEASURED_SCROLL = 5000;
/** Where there is no layout, as in a test's DOM. */
const FALLBACK = { height: 360, line: 18 };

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

  render(force = false) {
    const { model, rows, height } = this;
    model.catchUp();
    // Hidden, or still filtering: what is drawn and the place both stay as they are.
    if (!height || !model.lines.ready) return;
    if (this.#lines !== model.lines) rows.invalidate();
    this.#lines = model.lines;

    this.selection.beforeRender();
    const { first, heights, top } =
      (!model.place.following && this.#mountParked()) || this.#mountEnd();
    rows.container.style.transform = `translateY(${Math.round(top)}px)`;
    this.selection.paint();

    let [index, above] = [0, -top];
    while (index < heights.length - 1 && above >= heights[index]!) above -= heights[index++]!;
    const { place, lines, log } = model;
    Object.assign(place, { id: rows.all[index]?.id ?? log.firstId, above });

    const unmounted = lines.size - first - heights.length;
    const below = place.following
      ? 0
      : Math.max(0, sum(heights) + top - height) + unmounted * this.lineHeight;
    this.scrollbar.write(first * this.lineHeight - top, below, height, force);
    if (place.following) model.unseenFrom = log.firstId + log.size;
    this.#onUnseen(place.following || !below ? undefined : model.countUnseen());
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

  #mountEnd() {
    const { size } = this.model.lines;
    const first = Math.max(0, size - Math.ceil(this.#rowsInView()));
    const heights = this.#mount(first, size);
    this.model.place.following = !this.held;
    return { first, heights, top: Math.min(0, this.height - sum(heights)) };
  }

  /** Nothing, if the place turns out to be the end. */
  #mountParked() {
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
    return end === lines.size && sum(heights) + top <= this.height + 0.5
      ? undefined
      : { first, heights, top };
  }
}
