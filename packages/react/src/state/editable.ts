import type { ExecuteOptions } from '@tilde-console/core';

/** What a control shows and changes. Values are text, as they are at the prompt. */
export interface Editable {
  read(): string;
  /** After any `'move'`s, a plain write ends the drag, and `'cancel'` takes it back. */
  write(text: string, drag?: ExecuteOptions['drag']): Promise<unknown> | void;
  /** Calls `draw` whenever the value may have changed, while `element` is on screen. */
  follow?(element: Element, draw: () => void): () => void;
}

/** A value that a component holds, and gives anew at each change. */
export const heldValue = (text: string, onChange: (text: string) => void): Editable => ({
  read: () => text,
  write: (next) => onChange(next),
});

/** One part of a value, such as an axis. `merge` gives the whole with that part replaced. */
export function partOf(
  whole: Editable,
  pick: (whole: string) => string,
  merge: (whole: string, part: string) => string,
): Editable {
  return {
    read: () => pick(whole.read()),
    write: (text, drag) => whole.write(merge(whole.read(), text), drag),
    follow: whole.follow,
  };
}
