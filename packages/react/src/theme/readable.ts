type Rgb = number[];
/** A CSS colour, or an ANSI colour's number. */
type Color = string | number;

/** The sixteen ANSI colours. Each is made readable for the theme like any other. */
const ANSI = '555 e55 5b5 db4 59f c6d 4bb ccc 888 f77 7e7 fe5 7bf f8f 6ee fff'.split(' ');
/** The luminances that give 4.5:1 against the dark themes' lightest ground, and the light theme's darkest. */
const DARK_FLOOR = 0.27;
const LIGHT_CEILING = 0.12;
/** A little over 4.5, for rounding. */
const CONTRAST = 4.53;
/** The one level of ground against which both black and white reach `CONTRAST`. */
const MIDDLE = 0.231;
const GREY = [204, 204, 204];
const MAX_CACHED = 1000;

const cache = new Map<string, string>();
let canvas: OffscreenCanvasRenderingContext2D | null | undefined;

/** Red, green and blue from 0 to 255, and whether it hides what is behind it. */
function toRgb(color: string): [rgb: Rgb, opaque?: boolean] {
  if (/^#[\da-f]{6}$/i.test(color))
    return [[1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16)), true];
  canvas ??=
    globalThis.OffscreenCanvas &&
    new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!canvas) return [GREY];
  canvas.clearRect(0, 0, 1, 1);
  // What is not a colour leaves the first in place.
  for (canvas.fillStyle of ['#0000', color]) canvas.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = canvas.getImageData(0, 0, 1, 1).data;
  return [alpha ? [red!, green!, blue!] : GREY, alpha === 255];
}

const luminance = (rgb: Rgb) =>
  [0.2126, 0.7152, 0.0722].reduce(
    (sum, weight, at) => sum + weight * ((rgb[at]! / 255 + 0.055) / 1.055) ** 2.4,
    0,
  );
const mix = (rgb: Rgb, toward: number, amount: number) =>
  rgb.map((part) => part + (toward - part) * amount);

export const cssColor = (color: Color) => (typeof color === 'number' ? `#${ANSI[color]}` : color);

const css = (rgb: Rgb) => `rgb(${rgb.map(Math.round).join()})`;

function lightened(rgb: Rgb, floor: number) {
  while (luminance(rgb) < floor) rgb = mix(rgb, 255, 0.05);
  return rgb;
}
function darkened(rgb: Rgb, ceiling: number) {
  while (luminance(rgb) > ceiling) rgb = mix(rgb, 0, 0.05);
  return rgb;
}

function onTheme(rgb: Rgb, lighter: boolean) {
  // The plain variant is kept darker than it must be, which leaves room for the lighter one.
  const onLight = darkened(rgb, LIGHT_CEILING / (lighter ? 1 : 1.5));
  const onDark = mix(lightened(rgb, DARK_FLOOR), 255, lighter ? 0.4 : 0);
  return `light-dark(${css(onLight)},${css(onDark)})`;
}

/** Contrast is the ratio of two luminances, each with 0.05 added. */
function onGround(rgb: Rgb, ground: Rgb) {
  const level = luminance(ground) + 0.05;
  return css(
    level < MIDDLE
      ? lightened(rgb, level * CONTRAST - 0.05)
      : darkened(rgb, level / CONTRAST - 0.05),
  );
}

/** A text colour that keeps its hue, moved only as far as contrast needs: with its background, or else the theme's. */
export function readable(color: Color | undefined, lighter = false, background?: Color): string {
  const key = `${color} ${lighter} ${background}`;
  let made = cache.get(key);
  if (!made) {
    const [rgb] = toRgb(cssColor(color ?? 15));
    const [ground, opaque] = background === undefined ? [] : toRgb(cssColor(background));
    if (cache.size === MAX_CACHED) cache.clear();
    made = opaque ? onGround(rgb, ground!) : onTheme(rgb, lighter);
    cache.set(key, made);
  }
  return made;
}

/** The colour of a channel that was given none: the same for a name everywhere, and never red or yellow. */
function channelColor(name: string): string {
  let hash = 0;
  for (let at = 0; at < name.length; at++) hash = (hash * 31 + name.charCodeAt(at)) % 251;
  return name === 'console' ? '#d9d9d9' : `hsl(${80 + hash} 55% 68%)`;
}

/** The colour of an entry's text, or nothing where its level's colour or the plain one applies. */
export function entryColor({
  level,
  color,
  channel,
  script,
}: {
  level: string;
  color?: string;
  channel: string;
  script?: boolean;
}): string {
  if (level === 'warn' || level === 'error' || !(color || channel)) return '';
  return readable(color ?? channelColor(channel), script);
}
