import type { Style } from './styled-text';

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
