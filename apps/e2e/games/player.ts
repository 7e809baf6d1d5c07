// What the games have in common: a square that walks with D, jumps with W and fires with the mouse.

/** The side of the canvas. It is tiny, since the tests draw in software. */
export const SIZE = 64;
/** In pixels a second. */
export const SPEED = 30;

export const createPlayer = () => ({ x: 0, walking: false, firing: false, jumps: 0 });
