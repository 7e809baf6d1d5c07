/** Red, green and blue, each from 0 to 255. */
export type Rgb = readonly [red: number, green: number, blue: number];
/** A CSS colour, or an ANSI colour's number. */
export type Color = string | number;

/** The sixteen ANSI colours. Each is made readable for the theme like any other. */
const ANSI_PLAIN = ['#555', '#e55', '#5b5', '#db4', '#59f', '#c6d', '#4bb', '#ccc'];
const ANSI_BRIGHT = ['#888', '#f77', '#7e7', '#fe5', '#7bf', '#f8f', '#6ee', '#fff'];
const ANSI = [...ANSI_PLAIN, ...ANSI_BRIGHT];

interface Resolved {
  rgb: Rgb;
  /** Whether it hides what is behind it. */
  opaque: boolean;
}

/** Stands for what is not a colour, or cannot be read here. */
const UNKNOWN: Resolved = { rgb: [204, 204, 204], opaque: false };

let canvas: OffscreenCanvasRenderingContext2D | null | undefined;

/** Paints one pixel and reads it back, so that every syntax that the browser knows is understood. */
function resolveByPainting(color: string): Resolved {
  if (!globalThis.OffscreenCanvas) return UNKNOWN;
  canvas ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!canvas) return UNKNOWN;
  canvas.clearRect(0, 0, 1, 1);
  // What is not a colour leaves the first in place.
  canvas.fillStyle = 'transparent';
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = canvas.getImageData(0, 0, 1, 1).data;
  return alpha ? { rgb: [red!, green!, blue!], opaque: alpha === 255 } : UNKNOWN;
}

/** A colour as CSS takes it. */
export const cssColor = (color: Color) => (typeof color === 'number' ? ANSI[color]! : color);

/** The channels of any colour. */
export function resolveColor(color: Color): Resolved {
  const css = cssColor(color);
  if (!/^#[\da-f]{6}$/i.test(css)) return resolveByPainting(css);
  const channelAt = (index: number) => parseInt(css.slice(index, index + 2), 16);
  return { rgb: [channelAt(1), channelAt(3), channelAt(5)], opaque: true };
}

/** WCAG's relative luminance, from 0 to 1, without its straight stretch next to black. */
export function luminance([red, green, blue]: Rgb): number {
  const linear = (channel: number) => ((channel / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** Moves each channel a share of the way toward a level of grey. */
export function mixToward([red, green, blue]: Rgb, grey: number, share: number): Rgb {
  const mix = (channel: number) => channel + (grey - channel) * share;
  return [mix(red), mix(green), mix(blue)];
}
