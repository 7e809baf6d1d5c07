/** By `MouseEvent.button`: the name that `bind` takes, and the bit in `MouseEvent.buttons`. */
const BUTTONS = [
  { name: 'MOUSE1', bit: 1 },
  { name: 'MOUSE3', bit: 4 },
  { name: 'MOUSE2', bit: 2 },
  { name: 'MOUSE4', bit: 8 },
  { name: 'MOUSE5', bit: 16 },
];

/** Every button, as `bind` names it. */
export const BUTTON_NAMES = BUTTONS.map(({ name }) => name);

/** The button that an event is about, as `bind` names it. */
export const buttonName = (event: MouseEvent) => BUTTONS[event.button]?.name;

/** Whether the button that an event is about is down after it. */
export const isButtonDown = (event: MouseEvent) =>
  (event.buttons & (BUTTONS[event.button]?.bit ?? 0)) !== 0;

/** A turn of the wheel, as `bind` names it. */
export const wheelName = (event: WheelEvent) => (event.deltaY < 0 ? 'MWHEELUP' : 'MWHEELDOWN');
