import type { CommandOutput } from '../commands/command';
import type { Names } from '../names/names';
import { actorOf, Call } from '../shell/call';
import { calledFrom } from '../shell/frame';
import { quote } from '../syntax/quote';
import type { Edits } from '../tuning/edits';
import type { Setting, UndoStep } from '../tuning/undo-history';
import type { Define } from './define';

const MAX_NAMED = 3;

function summaryOf(step: UndoStep): string {
  const names = [...new Set(step.map(({ name }) => name))];
  return names.length > MAX_NAMED ? `${names.length} cvars` : names.join(', ');
}

/** `undo` and `redo`. They run statements, so that the gate and the game's listeners see them as any other. */
export function defineUndo(define: Define, { edits, names }: { edits: Edits; names: Names }) {
  /** What is included last runs first. */
  function include(name: string, { text, author }: Setting, out: CommandOutput) {
    if (names.find(name, actorOf(out))?.kind !== 'cvar')
      return out.error('%s is no longer a cvar.', name);
    const context = {
      ...calledFrom(Call.contextOf(out), author),
      gesture: { kind: 'undoing' },
    } as const;
    const run = Call.runOf(out);
    if (text === undefined) run.include(`reset ${name}`, context, { builtInsOnly: true });
    else run.include(`${name} ${quote(text)}`, context);
  }

  function historyOf(out: CommandOutput) {
    const { peer } = actorOf(out);
    edits.endDragsOf(peer);
    return edits.historyOf(peer);
  }

  define('undo', {
    help: 'Take back your last change to a cvar',
    args: {},
    run(_, out) {
      const step = historyOf(out).undo();
      if (!step) return 'Nothing to undo.';
      for (const { name, before } of step) include(name, before, out);
      return `Undoing ${summaryOf(step)}.`;
    },
  });
  define('redo', {
    help: 'Make a change again that undo took back',
    args: {},
    run(_, out) {
      const step = historyOf(out).redo();
      if (!step) return 'Nothing to redo.';
      for (const { name, after } of [...step].reverse()) include(name, after, out);
      return `Redoing ${summaryOf(step)}.`;
    },
  });
}
