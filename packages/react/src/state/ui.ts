import { type ConsoleView, type ExecuteOptions, quote } from '@tilde-console/core';
import { cleanUpsOf } from './faults';
import { createLiveValues } from './live-values';
import { createLogModel, type LogModel } from './log-model';
import { createPromptModel } from './prompt-model';

/** The state that the parts under one provider share. It outlives the parts themselves. */
export function createUi(view: ConsoleView) {
  const listeners = new Set<() => void>();
  const safely = cleanUpsOf(view);
  const live = createLiveValues(view);
  let version = 0;
  let logModel: LogModel | undefined;

  /** An editor's change, through the gate. Its control must not wait a frame to show it. */
  function editAs({ drag }: Pick<ExecuteOptions, 'drag'>, words: string[]) {
    const result = view.execute(words.map(quote).join(' '), {
      editor: true,
      ...(drag && { drag }),
    });
    version++;
    for (const listener of listeners) listener();
    live.tick();
    return result;
  }

  /** Calls `listener` when what the view describes may have changed. */
  function subscribe(listener: () => void) {
    listeners.add(listener);
    const stop = view.on('update', () => {
      version++;
      listener();
    });
    return safely(() => {
      listeners.delete(listener);
      stop();
    });
  }

  return {
    view,
    live,
    editAs,
    edit: (...words: string[]) => editAs({}, words),
    subscribe,
    safely,
    /** Grows whenever `subscribe` has something to report. */
    version: () => version,
    /** Logs a failure of the interface's own. */
    complain: (text: string) => view.log.write({ text, level: 'error', channel: 'console' }),
    /** Logs what the user should know of, though nothing failed. */
    warn: (text: string) => view.log.write({ text, level: 'warn', channel: 'console' }),
    /** Made by the first part that needs it: the provider holds the game too, so it must not call the view. */
    get log(): LogModel {
      logModel ??= createLogModel(view.log, safely);
      return logModel;
    },
    prompt: createPromptModel(view, () => logModel?.follow()),
  };
}
export type Ui = ReturnType<typeof createUi>;
