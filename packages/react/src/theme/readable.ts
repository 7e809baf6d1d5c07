import { type Color, luminance, mixToward, resolveColor, type Rgb } from './color';

/** The luminances that give 4.5:1 against the dark themes' lightest ground, and the light theme's darkest. */
const DARK_FLOOR = 0.27;
const LIGHT_CEILING = 0.12;
/** A little over 4.5, for rounding. */
const CONTRAST = 4.53;
/** Contrast is the ratio of two luminances, each with this added. */
const FLARE = 0.05;
/** The one level of ground, flare included, against which both black and white reach `CONTRAST`. */
const MIDDLE_LEVEL = 0.231;
/** The share of the way to black or white that a colour is moved at a time. */
const STEP = 0.05;
const BLACK = 0;
const WHITE = 255;
const ANSI_WHITE = 15;
const MAX_CACHED = 1000;

const cache = new Map<string, string>();

const toCss = (rgb: Rgb) => `rgb(${rgb.map(Math.round).join()})`;

function lightened(rgb: Rgb, floor: number): Rgb {
  while (luminance(rgb) < floor) rgb = mixToward(rgb, WHITE, STEP);
  return rgb;
}

function darkened(rgb: Rgb, ceiling: number): Rgb {
  while (luminance(rgb) > ceiling) rgb = mixToward(rgb, BLACK, STEP);
  return rgb;
}

function onTheme(rgb: Rgb, lighter: boolean): string {
  // The plain variant is kept darker than it must be, which leaves room for the lighter one.
  const onLight = darkened(rgb, lighter ? LIGHT_CEILING : LIGHT_CEILING / 1.5);
  const onDark = mixToward(lightened(rgb, DARK_FLOOR), WHITE, lighter ? 0.4 : 0);
  return `light-dark(${toCss(onLight)},${toCss(onDark)})`;
}

function onGround(rgb: Rgb, ground: Rgb): string {
  const level = luminance(ground) + FLARE;
  if (level < MIDDLE_LEVEL) return toCss(lightened(rgb, level * CONTRAST - FLARE));
  return toCss(darkened(rgb, level / CONTRAST - FLARE));
}

interface Setting {
  /** The paler variant, which marks a script's lines. */
  lighter?: boolean;
  background?: Color;
}

/** A text colour that keeps its hue, moved only as far as contrast needs: with its background, or else the theme's. */
export function readable(
  color: Color | undefined,
  { lighter = false, background }: Setting,
): string {
  const key = `${color} ${lighter} ${background}`;
  const cached = cache.get(key);
  if (cached) return cached;

  const { rgb } = resolveColor(color ?? ANSI_WHITE);
  const ground = background === undefined ? undefined : resolveColor(background);
  const css = ground?.opaque ? onGround(rgb, ground.rgb) : onTheme(rgb, lighter);
  if (cache.size === MAX_CACHED) cache.clear();
  cache.set(key, css);
  return css;
}
