import { realTime } from '@tilde-console/core';
import { currentHolder } from '../page-time/holder';
import { gameCanvases } from './canvases';

/** A canvas, or a function that gives one. A game that draws only on demand draws in that function. */
export type CanvasSource = HTMLCanvasElement | (() => HTMLCanvasElement | null | undefined);

const MAX_SIDE = 2560;
/** How long to wait for the game to draw. On a slow device the frames count, not the time. */
const PATIENCE = { milliseconds: 500, frames: 4 };
/** A frame may never come, as in an iframe that is out of view. */
const FRAME_TIMEOUT_MS = 2000;

const largestCanvas = () => gameCanvases()[0];

/** Cleared WebGL reads as transparent, or without alpha as black. */
function isBlank(context: CanvasRenderingContext2D): boolean {
  const { data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  for (let at = 0; at < data.length; at += 4)
    if (data[at] || data[at + 1] || data[at + 2] || data[at + 3] !== data[3]) return false;
  return true;
}

function canvasOf(source: CanvasSource): HTMLCanvasElement {
  const canvas = typeof source === 'function' ? source() : source;
  if (!canvas) throw new Error('there is no canvas');
  if (!canvas.width || !canvas.height) throw new Error('the canvas has no size');
  return canvas;
}

/** A copy of what the canvas holds at this moment, unless that is nothing. */
function copyOf(canvas: HTMLCanvasElement): HTMLCanvasElement | undefined {
  const scale = Math.min(1, MAX_SIDE / Math.max(canvas.width, canvas.height));
  const copy = document.createElement('canvas');
  copy.width = Math.ceil(canvas.width * scale);
  copy.height = Math.ceil(canvas.height * scale);
  const context = copy.getContext('2d', { willReadFrequently: true })!;
  context.drawImage(canvas, 0, 0, copy.width, copy.height);
  try {
    return isBlank(context) ? undefined : copy;
  } catch (cause) {
    if ((cause as Error).name !== 'SecurityError') throw cause;
    throw new Error('the canvas is tainted by an image from another origin, loaded without CORS', {
      cause,
    });
  }
}

/** For a page whose frames game time holds back: the last picture that was kept, or else a new one. */
function copyOfFrozen(canvas: HTMLCanvasElement) {
  const frozen = currentHolder()?.frozen;
  if (!frozen) return undefined;
  const still = frozen.stillOf(canvas);
  const kept = still && copyOf(still);
  if (kept) return kept;
  frozen.redraw();
  return copyOf(canvas);
}

/** Resolves inside the next frame, after the game's own callback, or without one if it is long in coming. */
function afterGameDraws(): Promise<void> {
  return new Promise((resolve) => {
    // Asked for between frames, ours is behind the callback that the game has asked for already.
    realTime.after(0, () => {
      const cancelTimeout = realTime.after(FRAME_TIMEOUT_MS, resolve);
      realTime.inNextFrame(() => {
        cancelTimeout();
        resolve();
      });
    });
  });
}

const toPng = (canvas: HTMLCanvasElement) =>
  new Promise<Blob>((resolve, reject) =>
    canvas.toBlob((png) => (png ? resolve(png) : reject(new Error('it could not be encoded')))),
  );

/**
 * A PNG of the game, by default of the page's largest canvas. WebGL clears its picture once that is
 * on screen, so it is copied in the frame that draws it. Rejects with the reason if there is none.
 */
export async function takePicture(source: CanvasSource = largestCanvas): Promise<Blob> {
  if (typeof document === 'undefined') throw new Error('there is no page');
  const giveUpAt = realTime.now() + PATIENCE.milliseconds;
  let isLastTry = false;
  for (let frame = 1; !isLastTry; frame++) {
    if (!document.hidden) await afterGameDraws();
    const isOutOfPatience = frame >= PATIENCE.frames && realTime.now() >= giveUpAt;
    isLastTry = isOutOfPatience || document.hidden || !!currentHolder()?.frozen?.isPaused();
    const canvas = canvasOf(source);
    const copy = copyOf(canvas) ?? (isLastTry ? copyOfFrozen(canvas) : undefined);
    if (copy) return toPng(copy);
  }
  if (document.hidden) throw new Error('the tab is hidden, so the game does not draw');
  throw new Error(
    'the canvas is empty or black. If the game draws only on demand, give "canvas" a function that draws and returns it',
  );
}
