export type Point = readonly [x: number, y: number];

/** The page's size, in every engine. */
export const VIEWPORT = { width: 1200, height: 680 };

/** All that the flows ask of a browser. Input is the browser's own, not events made in the page. */
export interface Driver {
  goto(url: string): Promise<void>;
  /** The value of an expression in the page, once it has settled. */
  evaluate<T>(expression: string): Promise<T>;
  /** A key is a character, or a name such as `Enter`. */
  keyDown(key: string): Promise<void>;
  keyUp(key: string): Promise<void>;
  mouseMove(to: Point): Promise<void>;
  mouseDown(): Promise<void>;
  mouseUp(): Promise<void>;
  doubleClick(at: Point): Promise<void>;
  wheel(at: Point, pixels: number): Promise<void>;
  /** As a PNG file's bytes. */
  screenshot(): Promise<Uint8Array>;
  /** Ends every process that was started for it. */
  close(): Promise<void>;
}
