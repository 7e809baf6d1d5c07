import { gameCanvases } from './canvases';

const MAX_STILLS = 3;

/** Copies of the largest canvases, for a picture of a paused game: WebGL clears its own once that is on screen. */
export function createStills() {
  const copies = new WeakMap<HTMLCanvasElement, HTMLCanvasElement>();
  let areCurrent = false;

  function copy(canvas: HTMLCanvasElement) {
    if (!canvas.width || !canvas.height) return;
    const still = copies.get(canvas) ?? document.createElement('canvas');
    copies.set(canvas, still);
    // Setting the size also clears it.
    still.width = canvas.width;
    still.height = canvas.height;
    still.getContext('2d')?.drawImage(canvas, 0, 0);
  }

  return {
    /** Call it in the task in which the game drew. */
    keep() {
      if (typeof document === 'undefined') return;
      gameCanvases().slice(0, MAX_STILLS).forEach(copy);
      areCurrent = true;
    },
    outdate() {
      areCurrent = false;
    },
    of: (canvas: HTMLCanvasElement) => (areCurrent ? copies.get(canvas) : undefined),
  };
}
