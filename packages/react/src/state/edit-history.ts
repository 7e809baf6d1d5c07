/** The prompt's line at one moment. */
interface Line {
  text: string;
  caret: number;
}

/** Edits of one kind that follow each other are undone together. */
export type EditKind = 'typing' | 'deleting' | 'cycling' | 'recalling';

const MAX_STEPS = 100;

/** A key's worth of change has a kind. A paste, or typing over a selection, is a step of its own. */
export function kindOfTyping(before: string, after: string): EditKind | undefined {
  const growth = after.length - before.length;
  if (Math.abs(growth) > 1) return undefined;
  return growth < 0 ? 'deleting' : 'typing';
}

/** Undo and redo for the prompt. A browser forgets its own whenever a script sets the text, as completing does. */
export function createEditHistory() {
  const steps = { undo: [] as Line[], redo: [] as Line[] };
  let lastKind: EditKind | undefined;

  return {
    /** Notes the line as it was before an edit. */
    record({ text, caret }: Line, kind: EditKind | undefined) {
      if (!kind || kind !== lastKind) steps.undo.push({ text, caret });
      if (steps.undo.length > MAX_STEPS) steps.undo.shift();
      steps.redo = [];
      lastKind = kind;
    },
    /** Trades the present line for the one before or after it, if there is one. */
    travel(way: 'undo' | 'redo', { text, caret }: Line): Line | undefined {
      const line = steps[way].pop();
      if (line) steps[way === 'undo' ? 'redo' : 'undo'].push({ text, caret });
      lastKind = undefined;
      return line;
    },
    /** Makes the next edit a step of its own. */
    endStep() {
      lastKind = undefined;
    },
    clear() {
      steps.undo = [];
      steps.redo = [];
      lastKind = undefined;
    },
  };
}
