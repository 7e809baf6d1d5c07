import type { Style } from './styled-text';

/** The style that codes have asked for, before `inverse` has swapped its colours. */
export type Pen = Style & { inverse?: boolean };

const RESET = 0;
const UNDERLINE = 4;
const SWITCHES: Record<number, Pen> = {
  1: { bold: true },
  2: { dim: true },
  3: { italic: true },
  7: { inverse: true },
  9: { strike: true },
  21: { underline: true },
  22: { bold: undefined, dim: undefined },
  23: { italic: undefined },
  24: { underline: undefined },
  27: { inverse: undefined },
  29: { strike: undefined },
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

/** These codes are followed by `2;r;g;b`, or by `5;index` into the palette of 256. An underline's colour is not drawn. */
const EXTENDED_ROLES: Record<number, 'color' | 'background' | 'none'> = {
  38: 'color',
  48: 'background',
  58: 'none',
};
const RGB_MODE = 2;
const PALETTE_MODE = 5;
const VALUES_IN_MODE: Record<number, number> = { [RGB_MODE]: 3, [PALETTE_MODE]: 1 };
const LARGEST_VALUE = 255;
const BLACK = 0;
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

function styleOfCode(code: number): Pen | undefined {
  const run = COLOR_RUNS.find(
    ({ firstCode }) => code >= firstCode && code < firstCode + RUN_LENGTH,
  );
  return run ? { [run.role]: run.firstColor + code - run.firstCode } : SWITCHES[code];
}

/** Nothing, for a colour that is incomplete or out of range. */
function extendedColor([mode, ...values]: number[]): string | number | undefined {
  if (values.some((value) => value > LARGEST_VALUE)) return undefined;
  if (mode === PALETTE_MODE && values.length) return paletteColor(values[0]!);
  if (mode !== RGB_MODE || values.length < 3) return undefined;
  // With colons, the name of a colour space may come first.
  return rgb(values.length > 3 ? values.slice(1, 4) : values);
}

/** Each code with its sub-parameters, which follow it after colons or, for a colour, after semicolons. */
function readCodes(parameters: string): number[][] {
  const fields = parameters.split(';').map((field) => field.split(':').map(Number));
  const codes: number[][] = [];
  let at = 0;
  while (at < fields.length) {
    const field = fields[at++]!;
    const takesFields = field.length === 1 && field[0]! in EXTENDED_ROLES;
    const taken = takesFields ? 1 + (VALUES_IN_MODE[fields[at]?.[0] ?? 0] ?? 0) : 0;
    codes.push(taken ? field.concat(...fields.slice(at, at + taken)) : field);
    at += taken;
  }
  return codes;
}

function changeOfCode(code: number, details: number[]): Pen | undefined {
  // `4:3` is a curly underline, and `4:0` is none.
  if (code === UNDERLINE) return { underline: details[0] !== 0 || undefined };
  const role = EXTENDED_ROLES[code];
  if (!role) return styleOfCode(code);
  const color = extendedColor(details);
  return role === 'none' || color === undefined ? undefined : { [role]: color };
}

/** The pen after a Select Graphic Rendition sequence with these parameters, such as `1;31`. */
export function applyAnsiCodes(before: Pen, parameters: string): Pen {
  let pen = before;
  for (const [code = RESET, ...details] of readCodes(parameters))
    pen = code === RESET ? {} : { ...pen, ...changeOfCode(code, details) };
  return pen;
}

/** How the text that a pen writes looks. */
export function styleOfPen({ inverse, ...style }: Pen): Style {
  if (!inverse) return style;
  return { ...style, color: style.background ?? BLACK, background: style.color ?? WHITE };
}
