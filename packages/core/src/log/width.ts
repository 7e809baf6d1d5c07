const NO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
/** The main blocks of Chinese, Japanese and Korean, the full-width forms, and emoji. */
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;
const FIRST_MARK = '\u0300';

/** How many columns of a terminal one code point takes. */
export function columnsOf(character: string): number {
  if (character < FIRST_MARK) return 1;
  if (NO_WIDTH.test(character)) return 0;
  return DOUBLE_WIDTH.test(character) ? 2 : 1;
}

/** How many columns of a terminal a text takes. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += columnsOf(character);
  return width;
}
