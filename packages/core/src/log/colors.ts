import type { Span } from './entry';

type Style = Omit<Span, 'from' | 'to'>;

/** Select Graphic Rendition and other control sequences, terminal titles and links, Quake's codes. */
const ANSI = /\x1b(?:\[([0-?]*)[ -/]*([@-~])|\][^\x07\x1b]*(?:\x07|\x1b\\)?)?/g;
const ANSI_OR_QUAKE = new RegExp(ANSI.source + '|\\^(\\d)', 'g');
const QUAKE_TO_ANSI = [8, 9, 10, 11, 12, 14, 13, undefined, 3, 7];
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

function paletteColor(index: number): string | number {
  if (index < 16) return index;
  const cube = [36, 6, 1].map((unit) => Math.floor((index - 16) / unit) % 6);
  const levels = cube.map((step) => (index > 231 ? index * 10 - 2312 : step && step * 40 + 55));
  return `rgb(${levels.join()})`;
}

function applyCodes(style: Style, parameters: string): Style {
  const codes = parameters.split(/;|:+/).map(Number);
  for (let at = 0; at < codes.length;) {
    const code = codes[at++]!;
    const tens = Math.floor(code / 10);
    const role = tens === 3 || tens === 9 ? 'color' : 'background';
    style = code ? { ...style, ...SWITCHES[code] } : {};
    if (code === 38 || code === 48) {
      const direct = codes[at++] === 2;
      style[role] = direct
        ? `rgb(${codes.slice(at, (at += 3)).join()})`
        : paletteColor(codes[at++] ?? 7);
    } else if ([3, 4, 9, 10].includes(tens) && code % 10 < 8) {
      style[role] = (code % 10) + (tens > 4 ? 8 : 0);
    }
  }
  return style;
}

/** The colours and emphasis in a `%c` argument. Nothing else of its CSS is kept. */
export function parseCss(css: string): Style {
  const value = (name: string) =>
    new RegExp(
      `(?:^|;)\\s*${name}\\s*:\\s*(#?\\w+|(?:rgb|hsl)a?\\([\\w\\s,.%/]*\\))\\s*(?:[;!]|$)`,
      'i',
    ).exec(css.slice(0, 1000))?.[1];
  return {
    color: value('color'),
    background: value('background(?:-color)?'),
    bold: /bold|[6-9]00/.test(value('font-weight') ?? '') || undefined,
    italic: value('font-style') === 'italic' || undefined,
    underline: value('text-decoration') === 'underline' || undefined,
  };
}

/** Builds plain text, and the spans that style it, from pieces with colour codes in them. */
export class StyledText {
  text = '';
  spans: Span[] = [];
  style: Style = {};
  readonly #quake: boolean;

  constructor(quake: boolean) {
    this.#quake = quake;
  }

  add(coded: string): this {
    let at = 0;
    for (const match of coded.matchAll(this.#quake ? ANSI_OR_QUAKE : ANSI)) {
      const [whole, parameters, command, quake] = match;
      this.#addPlain(coded.slice(at, match.index));
      at = match.index + whole.length;
      if (quake) this.style = { color: QUAKE_TO_ANSI[Number(quake)] };
      else if (command === 'm') this.style = applyCodes(this.style, parameters!);
    }
    this.#addPlain(coded.slice(at));
    return this;
  }

  #addPlain(text: string) {
    const from = this.text.length;
    this.text += text;
    const set = Object.entries(this.style).filter(([, value]) => value !== undefined);
    if (text && set.length)
      this.spans.push({ from, to: this.text.length, ...Object.fromEntries(set) });
  }
}
