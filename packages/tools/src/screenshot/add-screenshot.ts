import { type Disposable, FCVAR, type TildeConsole } from '@tilde-console/core';
import { startDownload } from '../bug-report/offer';
import { type CanvasSource, takePicture } from '../picture/take-picture';
import { fitPicture } from './fit-picture';

/** What `addScreenshot` takes. */
export interface ScreenshotOptions {
  /** What to take a picture of. By default, the page's largest canvas. */
  canvas?: CanvasSource;
  /** The flags of `screenshot`. DEVELOPMENTONLY by default. */
  flags?: number;
}

/**
 * Adds `screenshot`, which downloads a picture of the game's canvas. For an attached peer, such as
 * `tilde mcp`, it emits `screenshot` with `{ mimeType, width, height, data }` instead.
 */
export function addScreenshot(con: TildeConsole, options: ScreenshotOptions = {}): Disposable {
  const { canvas, flags = FCVAR.DEVELOPMENTONLY } = options;
  const scope = con.toolScope('screenshot');
  scope.command('screenshot', {
    help: "Take a picture of the game's canvas",
    flags,
    args: {},
    async run(_, out) {
      const png = await takePicture(canvas);
      if (out.origin.peer === undefined) {
        startDownload(new File([png], 'screenshot.png', { type: png.type }));
        return out.info('screenshot.png was downloaded.');
      }
      const picture = await fitPicture(png);
      // Not returned, since that would print it.
      out.emit('screenshot', picture);
      out.info(
        `Took a picture of ${picture.width}×${picture.height} and saved no file. It is in the result's data, which tilde mcp and tilde run --json give.`,
      );
    },
  });
  return { dispose: scope.dispose };
}
