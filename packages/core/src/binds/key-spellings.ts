/** Other engines' spellings of keys, by the key's name here. */
type Spellings = [name: string, ...spellings: string[]];

const KEYBOARD: Spellings[] = [
  ['`', 'TILDE'],
  ["'", 'APOSTROPHE'],
  ['"', 'DOUBLEQUOTE'],
  ['SCROLLLOCK', 'SCROLLOCK'],
  ['PRINTSCREEN', 'PRINT', 'SYSREQ'],
  ['PAUSE', 'BREAK'],
  ['CONTEXTMENU', 'MENU', 'APP', 'COMPOSE'],
  ['NUMLOCK', 'KP_NUMLOCK'],
  ['KP_SLASH', 'KP_DIVIDE'],
  ['KP_DEL', 'KP_PERIOD'],
  ['NUMPADEQUAL', 'KP_EQUALS'],
  ['CTRL', 'LCTRL', 'LEFTCTRL'],
  ['SHIFT', 'LSHIFT', 'LEFTSHIFT'],
  ['ALT', 'LALT', 'LEFTALT'],
  ['META', 'COMMAND', 'WINDOWS', 'SUPER'],
  ['RCTRL', 'RIGHTCTRL'],
  ['RSHIFT', 'RIGHTSHIFT'],
  ['RALT', 'RIGHTALT', 'MODE'],
];

/** QuakeSpasm's, DarkPlaces', ioquake3's and Yamagi Quake II's, in that order. */
const BUTTONS: Spellings[] = [
  ['A_BUTTON', 'ABUTTON', 'X360_A', 'PAD0_A', 'BTN_A', 'BTN_SOUTH'],
  ['B_BUTTON', 'BBUTTON', 'X360_B', 'PAD0_B', 'BTN_B', 'BTN_EAST'],
  ['X_BUTTON', 'XBUTTON', 'X360_X', 'PAD0_X', 'BTN_X', 'BTN_WEST'],
  ['Y_BUTTON', 'YBUTTON', 'X360_Y', 'PAD0_Y', 'BTN_Y', 'BTN_NORTH'],
  ['L_SHOULDER', 'LSHOULDER', 'X360_LEFT_SHOULDER', 'PAD0_LEFTSHOULDER', 'SHOULDR_LEFT'],
  ['R_SHOULDER', 'RSHOULDER', 'X360_RIGHT_SHOULDER', 'PAD0_RIGHTSHOULDER', 'SHOULDR_RIGHT'],
  ['L_TRIGGER', 'LTRIGGER', 'X360_LEFT_TRIGGER', 'PAD0_LEFTTRIGGER', 'TRIG_LEFT'],
  ['R_TRIGGER', 'RTRIGGER', 'X360_RIGHT_TRIGGER', 'PAD0_RIGHTTRIGGER', 'TRIG_RIGHT'],
  ['BACK', 'X360_BACK', 'PAD0_BACK', 'BTN_BACK'],
  ['START', 'X360_START', 'PAD0_START', 'BTN_START'],
  ['STICK1', 'LTHUMB', 'X360_LEFT_THUMB', 'PAD0_LEFTSTICK_CLICK'],
  ['STICK2', 'RTHUMB', 'X360_RIGHT_THUMB', 'PAD0_RIGHTSTICK_CLICK'],
  ['JOY17', 'PAD0_GUIDE', 'BTN_GUIDE'],
];

/** Quake and Quake 2 send the hat as `AUX29` to `AUX32`, in this order. */
const CLOCKWISE = ['UP', 'RIGHT', 'DOWN', 'LEFT'];
const FIRST_HAT_AUX = 29;

const directions = () =>
  CLOCKWISE.flatMap((way, index): Spellings[] => [
    [`DPAD_${way}`, `POV_${way}`, `X360_DPAD_${way}`, `PAD0_DPAD_${way}`, `DP_${way}`],
    [`DPAD_${way}`, `AUX${FIRST_HAT_AUX + index}`],
    [`LSTICK_${way}`, `X360_LEFT_THUMB_${way}`, `PAD0_LEFTSTICK_${way}`, `JOY_${way}`, `S1_${way}`],
    [`RSTICK_${way}`, `X360_RIGHT_THUMB_${way}`, `PAD0_RIGHTSTICK_${way}`, `S2_${way}`],
  ]);

/** Quake and Quake 2 call the fifth button `AUX5`. They never send `AUX1` to `AUX4`, which in DarkPlaces follow `JOY16`. */
const auxiliaryButtons = () =>
  Array.from({ length: FIRST_HAT_AUX - 1 }, (_, index): Spellings => {
    const number = index + 1;
    return [`JOY${number < 5 ? number + 16 : number}`, `AUX${number}`];
  });

/** Quake III writes a key as `0x` and its number, which below 128 is its ASCII code. */
function hexCodes(): Spellings[] {
  const printable = Array.from({ length: 94 }, (_, index) => 33 + index);
  const named = { TAB: 9, ENTER: 13, ESCAPE: 27, SPACE: 32, BACKSPACE: 127 };
  return [
    ...printable.map((code) => [String.fromCharCode(code).toUpperCase(), code] as const),
    ...Object.entries(named),
  ].map(([key, code]) => [key, `0X${code.toString(16).padStart(2, '0').toUpperCase()}`]);
}

/** Each starts with any spelling that the key table has. */
export const listOtherSpellings = (): Spellings[] => [
  ...KEYBOARD,
  ...BUTTONS,
  ...directions(),
  ...auxiliaryButtons(),
  ...hexCodes(),
];
