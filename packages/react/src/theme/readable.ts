type Rgb = number[];

/** The sixteen ANSI colours. Each is made readable for the theme like any other. */
const ANSI = '555 e55 5b5 db4 59f c6d 4bb ccc 888 f77 7e7 fe5 7bf f8f 6ee fff'.split(' ');
/** The luminances that give 4.5:1 against the dark themes' lightest ground, and the light theme's darkest. */
const DARK_FLOOR = 0.27;
const LIGHT_CEILING = 0.12;
const MAX_CACHED = 1000;

const cache = new Map<string, string>();
let canvas: OffscreenCanvasRenderingContext2D | null | undefined;

function toRgb(color: string): Rgb {
  if (/^#[\da-f]{6}/i.test(color))
    return [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
  canvas ??=
    globalThis.OffscreenCanvas &&
    new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!canvas) return [204, 204, 204];
  for (canvas.fillStyle of ['#ccc', color]) canvas.fillRect(0, 0, 1, 1);
  return [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

const luminance = (rgb: Rgb) =>
  [0.2126, 0.7152, 0.0722].reduce(
    (sum, weight, at) => sum + weight * ((rgb[at]! / 255 + 0.055) / 1.055) ** 2.4,
    0,
  );
const mix = (rgb: Rgb, toward: number, amount: number) =>
  rgb.map((part) => part + (toward - part) * amount);

export const cssColor = (color: string | number) =>
  typeof color === 'number' ? `#${ANSI[color]}` : color;

/** A text colour that keeps its hue, moved only as far as contrast needs in a dark or a light theme. */
export function readable(color: string | number, lighter = false): string {
  const key = `${color}${lighter}`;
  let css = cache.get(key);
  if (css) return css;
  let onDark = toRgb(cssColor(color));
  let onLight = onDark;
  while (luminance(onDark) < DARK_FLOOR) onDark = mix(onDark, 255, 0.05);
  // The plain variant is kept darker than it must be, which leaves room for the lighter one.
  while (luminance(onLight) > LIGHT_CEILING / (lighter ? 1 : 1.5)) onLight = mix(onLight, 0, 0.05);
  if (lighter) onDark = mix(onDark, 255, 0.4);
  css = `light-dark(${[onLight, onDark].map((rgb) => `rgb(${rgb.map(Math.round).join()})`).join()})`;
  if (cache.size === MAX_CACHED) cache.clear();
  cache.set(key, css);
  return css;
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
