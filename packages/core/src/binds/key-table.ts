/** A key's name, then its other spellings, its `KeyboardEvent.code` among them. All in upper case. */
type Key = readonly [name: string, ...spellings: string[]];

function numbered(prefix: string, first: number, last: number): Key[] {
  return Array.from({ length: last - first + 1 }, (_, index) => [`${prefix}${first + index}`]);
}

/** Gives each key one more spelling, from its place in the list. */
function alsoNumbered(keys: readonly Key[], prefix: string, first: number): Key[] {
  return keys.map((key, index) => [...key, `${prefix}${first + index}`]);
}

/** CS2's `scancodeN` counts USB HID usages, so these two lists are in that order, without gaps. */
const FIRST_KEYBOARD_USAGE = 4;
const FIRST_MODIFIER_USAGE = 224;

const keyboard = (): Key[] => [
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter): Key => [letter, `KEY${letter}`]),
  ...[...'1234567890'].map((digit): Key => [digit, `DIGIT${digit}`]),
  ['ENTER'],
  ['ESCAPE', 'ESC'],
  ['BACKSPACE'],
  ['TAB'],
  ['SPACE'],
  ['-', 'MINUS'],
  ['=', 'EQUAL'],
  ['[', 'BRACKETLEFT'],
  [']', 'BRACKETRIGHT'],
  ['\\', 'BACKSLASH'],
  ['INTLHASH'],
  ['SEMICOLON', ';'],
  ["'", 'QUOTE'],
  ['`', 'BACKQUOTE', '~'],
  [',', 'COMMA'],
  ['.', 'PERIOD'],
  ['/', 'SLASH'],
  ['CAPSLOCK'],
  ...numbered('F', 1, 12),
  ['PRINTSCREEN'],
  ['SCROLLLOCK'],
  ['PAUSE'],
  ['INS', 'INSERT'],
  ['HOME'],
  ['PGUP', 'PAGEUP'],
  ['DEL', 'DELETE'],
  ['END'],
  ['PGDN', 'PAGEDOWN'],
  ['RIGHTARROW', 'ARROWRIGHT'],
  ['LEFTARROW', 'ARROWLEFT'],
  ['DOWNARROW', 'ARROWDOWN'],
  ['UPARROW', 'ARROWUP'],
  ['NUMLOCK'],
  ['KP_SLASH', 'NUMPADDIVIDE'],
  ['KP_MULTIPLY', 'KP_STAR', 'NUMPADMULTIPLY'],
  ['KP_MINUS', 'NUMPADSUBTRACT'],
  ['KP_PLUS', 'NUMPADADD'],
  ['KP_ENTER', 'NUMPADENTER'],
  ['KP_END', 'KP_1', 'NUMPAD1'],
  ['KP_DOWNARROW', 'KP_2', 'NUMPAD2'],
  ['KP_PGDN', 'KP_3', 'NUMPAD3'],
  ['KP_LEFTARROW', 'KP_4', 'NUMPAD4'],
  ['KP_5', 'NUMPAD5'],
  ['KP_RIGHTARROW', 'KP_6', 'NUMPAD6'],
  ['KP_HOME', 'KP_7', 'NUMPAD7'],
  ['KP_UPARROW', 'KP_8', 'NUMPAD8'],
  ['KP_PGUP', 'KP_9', 'NUMPAD9'],
  ['KP_INS', 'KP_0', 'NUMPAD0'],
  ['KP_DEL', 'NUMPADDECIMAL'],
  ['INTLBACKSLASH'],
  ['CONTEXTMENU'],
  ['POWER'],
  ['NUMPADEQUAL'],
  ...numbered('F', 13, 24),
];

const MODIFIER_KEYS: Key[] = [
  ['CTRL', 'CONTROLLEFT', 'CONTROL'],
  ['SHIFT', 'SHIFTLEFT'],
  ['ALT', 'ALTLEFT'],
  ['META', 'METALEFT', 'LWIN'],
  ['RCTRL', 'CONTROLRIGHT'],
  ['RSHIFT', 'SHIFTRIGHT'],
  ['RALT', 'ALTRIGHT'],
  ['RMETA', 'METARIGHT', 'RWIN'],
];

/** In the order of the standard gamepad mapping, which `JOY1` and so on count. */
const GAMEPAD_BUTTONS: Key[] = [
  ['A_BUTTON'],
  ['B_BUTTON'],
  ['X_BUTTON'],
  ['Y_BUTTON'],
  ['L_SHOULDER'],
  ['R_SHOULDER'],
  ['L_TRIGGER'],
  ['R_TRIGGER'],
  ['BACK'],
  ['START'],
  ['STICK1'],
  ['STICK2'],
  ['DPAD_UP'],
  ['DPAD_DOWN'],
  ['DPAD_LEFT'],
  ['DPAD_RIGHT'],
];
const LAST_GAMEPAD_BUTTON = 32;
const DIRECTIONS = ['UP', 'DOWN', 'LEFT', 'RIGHT'];

/** The names of the keys that a keyboard has. */
export const keyboardKeys = () => [...keyboard(), ...MODIFIER_KEYS].map(([name]) => name);

/** What Shift makes of a key on a US keyboard. Each is a name of its own, since Quake's files bind both. */
export const SHIFTED_CHARACTERS = new Map([
  ...[..."1234567890-=[]\\',./"].map((key, index) => [key, '!@#$%^&*()_+{}|"<>?'[index]!] as const),
  ['SEMICOLON', ':'],
]);

/** Every key of a keyboard, a mouse and a gamepad that has a name here. */
export const listKeys = (): Key[] => [
  ...alsoNumbered(keyboard(), 'SCANCODE', FIRST_KEYBOARD_USAGE),
  ...alsoNumbered(MODIFIER_KEYS, 'SCANCODE', FIRST_MODIFIER_USAGE),
  ...[...SHIFTED_CHARACTERS.values()].map((character): Key => [character]),
  ...numbered('MOUSE', 1, 5),
  ['MWHEELUP'],
  ['MWHEELDOWN'],
  ...alsoNumbered(GAMEPAD_BUTTONS, 'JOY', 1),
  ...numbered('JOY', GAMEPAD_BUTTONS.length + 1, LAST_GAMEPAD_BUTTON),
  ...DIRECTIONS.flatMap((way): Key[] => [[`LSTICK_${way}`], [`RSTICK_${way}`]]),
];
