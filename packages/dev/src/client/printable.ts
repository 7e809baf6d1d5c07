/** All of C0 and C1, and DEL, but the tab and the line feed. */
const CONTROLS = /[\0-\x08\x0b-\x1f\x7f-\x9f]/g;

const spell = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text that a terminal can only show: each control code is spelt out. */
export const printable = (text: string) => text.replace(CONTROLS, spell);

/** The same, for what must stay on one line. */
export const printableLine = (text: string) => printable(text).replace(/[\t\n]/g, ' ');

/** JSON leaves DEL and C1 as they are. Spelt out, they still parse to the same text. */
export const printableJson = (value: unknown) => printable(JSON.stringify(value));
