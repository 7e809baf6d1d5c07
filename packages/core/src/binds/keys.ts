const words = (text: string) => text.split(' ');
const numbered = (prefix: string, count: number, first = 1) =>
  Array.from({ length: count }, (_, index) => prefix + (index + first));

/**
 * The keyboard from USB HID usage 4 on, which is what CS2's `scancodeN` counts. Each key is its
 * name, then any other spellings after colons, its `KeyboardEvent.code` among them.
 */
const keyboard = () => [
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => `${letter}:KEY${letter}`),
  ...[...'1234567890'].map((digit) => `${digit}:DIGIT${digit}`),
  ...words('ENTER ESCAPE:ESC BACKSPACE TAB SPACE -:MINUS =:EQUAL [:BRACKETLEFT ]:BRACKETRIGHT'),
  ...words(
    "\\:BACKSLASH INTLHASH SEMICOLON:; ':QUOTE `:BACKQUOTE:~ ,:COMMA .:PERIOD /:SLASH CAPSLOCK",
  ),
  ...numbered('F', 12),
  ...words('PRINTSCREEN SCROLLLOCK PAUSE INS:INSERT HOME PGUP:PAGEUP DEL:DELETE END PGDN:PAGEDOWN'),
  ...words('RIGHT LEFT DOWN UP').map((way) => `${way}ARROW:ARROW${way}`),
  ...words(
    'NUMLOCK KP_SLASH:NUMPADDIVIDE KP_MULTIPLY:KP_STAR:NUMPADMULTIPLY KP_MINUS:NUMPADSUBTRACT',
  ),
  ...words('KP_PLUS:NUMPADADD KP_ENTER:NUMPADENTER'),
  ...words('END DOWNARROW PGDN LEFTARROW 5 RIGHTARROW HOME UPARROW PGUP INS').map(
    (name, index) => `KP_${name}:KP_${(index + 1) % 10}:NUMPAD${(index + 1) % 10}`,
  ),
  ...words('KP_DEL:NUMPADDECIMAL INTLBACKSLASH CONTEXTMENU POWER NUMPADEQUAL'),
  ...numbered('F', 12, 13),
];
/** From USB HID usage 224 on. */
const MODIFIER_KEYS =
  'CTRL:CONTROLLEFT:CONTROL SHIFT:SHIFTLEFT ALT:ALTLEFT META:METALEFT:LWIN RCTRL:CONTROLRIGHT RSHIFT:SHIFTRIGHT RALT:ALTRIGHT RMETA:METARIGHT:RWIN';
/** In the order of the standard gamepad mapping, which `JOY1` and so on count. */
const BUTTONS =
  'A_BUTTON B_BUTTON X_BUTTON Y_BUTTON L_SHOULDER R_SHOULDER L_TRIGGER R_TRIGGER BACK START STICK1 STICK2 DPAD_UP DPAD_DOWN DPAD_LEFT DPAD_RIGHT';
/** The rarer values of `KeyboardEvent.code`, which are their own names. */
const OTHER_CODES =
  /^(INTL|LANG\d|NUMPAD|MEDIA|BROWSER|AUDIOVOLUME|LAUNCH|(NON)?CONVERT$|KANAMODE$|HELP$|EJECT$|SLEEP$|WAKEUP$|FN)/;
export const MODIFIERS = ['CTRL', 'ALT', 'SHIFT', 'META'];

let spellings: Map<string, string> | undefined;

function allSpellings(): Map<string, string> {
  if (spellings) return spellings;
  const keys = [
    ...keyboard().map((key, index) => `${key}:SCANCODE${index + 4}`),
    ...words(MODIFIER_KEYS).map((key, index) => `${key}:SCANCODE${index + 224}`),
    ...numbered('MOUSE', 5),
    ...words('MWHEELUP MWHEELDOWN'),
    ...words(BUTTONS).map((key, index) => `${key}:JOY${index + 1}`),
    ...numbered('JOY', 16, 17),
    ...words('UP DOWN LEFT RIGHT').flatMap((way) => [`LSTICK_${way}`, `RSTICK_${way}`]),
  ];
  return (spellings = new Map(
    keys.flatMap((key) => key.split(':').map((name, _, all) => [name, all[0]!])),
  ));
}

/**
 * The one name of a key or chord, from any of its spellings or a `KeyboardEvent.code`: `keyName('KeyW')`
 * is `W`, and `keyName('shift+ctrl+k')` is `CTRL+SHIFT+K`. Any other name is given back in upper case.
 */
export function keyName(typed: string): string {
  const parts = typed
    .toUpperCase()
    .split(/\+(?!$)/)
    .map((part) => allSpellings().get(part) ?? part);
  const key = parts.pop()!;
  if (!parts.every((part) => MODIFIERS.includes(part))) return typed.toUpperCase();
  return [...MODIFIERS.filter((modifier) => parts.includes(modifier)), key].join('+');
}

/** Whether a device has the key that `keyName` gave. Any other is virtual: only the host presses it. */
export function isPhysical(name: string): boolean {
  const key = name.replace(/^((CTRL|ALT|SHIFT|META)\+)+/, '');
  return allSpellings().has(key) || OTHER_CODES.test(key);
}

export const physicalKeys = () => [...new Set(allSpellings().values())];
