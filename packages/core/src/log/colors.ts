import { applyAnsiCodes, type Style } from './ansi';
import type { Span } from './entry';

/** The character that every ANSI sequence starts with. */
export const ESCAPE = '\x1b';

/** Captures its parameters and its command, which is `m` for a change of style. */
const CONTROL_SEQUENCE = /\[([0-?]*)[ -/]*([@-~])/;
/** A terminal's title or link. */
const SYSTEM_COMMAND = /\][^\x07\x1b]*(?:\x07|\x1b\\)?/;
const QUAKE_CODE = /\^(\d)/;
const ANSI = new RegExp(`${ESCAPE}(?:${CONTROL_SEQUENCE.source}|${SYSTEM_COMMAND.source})?`, 'g');
const ANSI_OR_QUAKE = new RegExp(`${ANSI.source}|${QUAKE_CODE.source}`, 'g');
/** The theme's colour for each of `^0` to `^9`. `^7` goes back to plain text. */
const QUAKE_TO_ANSI = [8, 9, 10, 11, 12, 14, 13, undefined, 3, 7];

/** How much of a `%c` argument is searched. */
const MAX_CSS_LENGTH = 1000;
/** A keyword, a hex colour, or `rgb()` or `hsl()`. Nothing that could load a URL. */
const CSS_VALUE = /#?\w+|(?:rgb|hsl)a?\([\w\s,.%/]*\)/;

/** The colours and emphasis in a `%c` argument. Nothing else of its CSS is kept. */
export function parseCss(css: string): Style {
  const declarations = css.slice(0, MAX_CSS_LENGTH);
  function value(property: string) {
    const declaration = `(?:^|;)\\s*${property}\\s*:\\s*(${CSS_VALUE.source})\\s*(?:[;!]|$)`;
    return new RegExp(declaration, 'i').exec(declarations)?.[1];
  }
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
      else if (command === 'm') this.style = applyAnsiCodes(this.style, parameters!);
    }
    this.#addPlain(coded.slice(at));
    return this;
  }

  #addPlain(text: string) {
    const from = this.text.length;
    this.text += text;
    const inEffect = Object.entries(this.style).filter(([, value]) => value !== undefined);
    if (text && inEffect.length) {
      this.spans.push({ from, to: this.text.length, ...Object.fromEntries(inEffect) });
    }
  }
}
