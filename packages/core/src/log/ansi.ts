import type { Span } from './entry';

/** How a stretch of text looks. */
export type Style = Omit<Span, 'from' | 'to'>;

const RESET = 0;
const SWITCHES: Record<number, Style> = {
  1: { bold: true },
  3: { italic: true },
  4: { underline: true },
  22: { bold: undefined },
  23: { italic: undefined },
  24: { underline: undefined },
  39: { color: undefined },
  49: { background: undefined },
};

/** Each run of eight codes chooses among eight of the theme's sixteen colours. */
const COLOR_RUNS = [
  { firstCode: 30, role: 'color', firstColor: 0 },
  { firstCode: 40, role: 'background', firstColor: 0 },
  { firstCode: 90, role: 'color', firstColor: 8 },
  { firstCode: 100, role: 'background', firstColor: 8 },
] as const;
const RUN_LENGTH = 8;

/** These codes are followed by `2;r;g;b`, or by `5;index` into the palette of 256. */
const EXTENDED_ROLES: Record<number, 'color' | 'background'> = { 38: 'color', 48: 'background' };
const RGB_MODE = 2;
const WHITE = 7;

// The palette is the theme's colours, then a cube of 6 × 6 × 6, then a ramp of greys.
const FIRST_IN_CUBE = 16;
const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];
const GREYS = { firstIndex: 232, darkest: 8, step: 10 };

const rgb = (levels: (number | undefined)[]) => `rgb(${levels.join()})`;

function paletteColor(index: number): string | number {
  if (index < FIRST_IN_CUBE) return index;
  if (index >= GREYS.firstIndex) {
    const grey = GREYS.darkest + (index - GREYS.firstIndex) * GREYS.step;
    return rgb([grey, grey, grey]);
  }
  const side = CUBE_LEVELS.length;
  const level = (stride: number) =>
    CUBE_LEVELS[Math.floor((index - FIRST_IN_CUBE) / stride) % side];
  return rgb([level(side * side), level(side), level(1)]);
}

function styleOfCode(code: number): Style | undefined {
  const run = COLOR_RUNS.find(
    ({ firstCode }) => code >= firstCode && code < firstCode + RUN_LENGTH,
  );
  return run ? { [run.role]: run.firstColor + code - run.firstCode } : SWITCHES[code];
}

/** The style after a Select Graphic Rendition sequence with these parameters, such as `1;31`. */
export function applyAnsiCodes(before: Style, parameters: string): Style {
  const codes = parameters.split(/;|:+/).map(Number);
  let style = before;
  let at = 0;
  while (at < codes.length) {
    const code = codes[at++] || RESET;
    const role = EXTENDED_ROLES[code];
    if (code === RESET) {
      style = {};
    } else if (!role) {
      style = { ...style, ...styleOfCode(code) };
    } else if (codes[at++] === RGB_MODE) {
      style = { ...style, [role]: rgb(codes.slice(at, at + 3)) };
      at += 3;
    } else {
      style = { ...style, [role]: paletteColor(codes[at++] ?? WHITE) };
    }
  }
  return style;
}
