/** Every control character but the tab and the line feed, which are text. */
const CONTROL = /[\0-\x08\v-\x1f\x7f-\x9f]/;
const EVERY_CONTROL = new RegExp(CONTROL, 'g');
const PLAIN_ASCII = /[ -~]*/y;

/** Whether a terminal would do anything with a text but show it. */
export function hasControls(text: string): boolean {
  // Every logged line comes here. `includes` flattens a template string sooner than a regular
  // expression does, and passing over plain ASCII is quicker than searching it.
  if (text.includes('\x1b')) return true;
  PLAIN_ASCII.lastIndex = 0;
  PLAIN_ASCII.test(text);
  return PLAIN_ASCII.lastIndex < text.length && CONTROL.test(text);
}

const spell = (control: string) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A user's text with its control characters spelt out, so that it cannot colour or erase its line. */
export const spellControls = (text: string) => text.replace(EVERY_CONTROL, spell);

/** What gives up a sequence that is under way: CAN, SUB, or the start of another. */
const ABORT = String.raw`\x18\x1a\x1b\x80-\x9f`;

/** A string for the terminal itself. One that never ends takes no more than its line. */
const stringUpTo = (ends: string) => `(?:[^${ends}]*(?=[${ends}])|.*)`;

/** The grammar of ECMA-48. Each part also matches a sequence that was cut short. */
const SEQUENCES = [
  String.raw`(?:\x1b\[|\x9b)(?<parameters>[ -?]*)(?<command>[@-~])?`,
  // A title or a link, which a bell also ends.
  String.raw`(?:\x1b\]|\x9d)` + stringUpTo(ABORT + String.raw`\x07`),
  // DCS, SOS, PM and APC.
  String.raw`(?:\x1b[PX^_]|[\x90\x98\x9e\x9f])` + stringUpTo(ABORT),
  String.raw`\x1b[ -/]*[0-~]?`,
  CONTROL.source,
];

/** Matches each escape sequence and control character. A control sequence has `parameters` and `command`. */
export const SEQUENCE = new RegExp(SEQUENCES.join('|'), 'g');
