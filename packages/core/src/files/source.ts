import type { CancelSignal } from '../platform/globals';

export type Content = string | Uint8Array | ArrayBuffer | undefined;

/** Where cfg files live. Names come with forward slashes, and never lead outside the root. */
export interface FileSource {
  /**
   * Text, bytes in any supported encoding, or `undefined` if there is no such file. `signal` is
   * aborted when the job that wants it is cancelled.
   */
  read(name: string, options?: { signal: CancelSignal }): Content | Promise<Content>;
  /** Without it, files that the console writes go to its `storage`. */
  write?(name: string, text: string): unknown;
  /** For `preset_delete`, where there is a `write`. */
  remove?(name: string): unknown;
  /** The names to suggest after `exec`, and the presets to list. */
  list?(): Iterable<string>;
}
