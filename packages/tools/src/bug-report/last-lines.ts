import { realTime, type Scope, type TildeConsole } from '@tilde-console/core';
import { withDeadline } from '../clock/deadline';
import { conceal } from './conceal';
import { newestLines } from './log-text';
import { deviceStore, EARLIER_RUNS, type Run, tabStore } from './run-stores';

const RUN_LENGTH = 16_384;
/** A crash gives no warning, so lines are stored as they come. */
const SAVE_DELAY_MS = 500;
const READ_TIMEOUT_MS = 8000;

/** Of each run its latest copy, oldest run first. */
function merge(runs: Run[]): Run[] {
  const latest = new Map(runs.sort((a, b) => a.savedAt - b.savedAt).map((run) => [run.began, run]));
  return [...latest.values()].sort((a, b) => a.savedAt - b.savedAt).slice(-EARLIER_RUNS);
}

const describe = ({ savedAt, text }: Run) =>
  `[0.000] --- An earlier run, up to ${new Date(savedAt).toJSON()} ---\n${text}`;

/** Stores the end of the log until `scope` ends. Returns the function that reads those of earlier runs. */
export function keepLastLines(con: TildeConsole, scope: Scope, name: string) {
  const key = `tilde:last-lines:${name}`;
  const began = performance.timeOrigin;
  const stores = [tabStore(key, began), deviceStore(key, began)];
  let cancelSave: (() => void) | undefined;
  let hasSavedError = false;
  let savedText = '';

  function save() {
    const text = conceal(con, newestLines(con.log, RUN_LENGTH).text).slice(-RUN_LENGTH);
    if (text === savedText) return;
    savedText = text;
    for (const store of stores) store.save({ began, savedAt: realTime.date(), text });
  }

  function savePending() {
    if (!cancelSave) return;
    cancelSave();
    cancelSave = undefined;
    hasSavedError = false;
    save();
  }

  function saveSoon() {
    cancelSave ??= realTime.after(SAVE_DELAY_MS, savePending);
  }

  const removeSink = con.log.addSink(({ level }) => {
    saveSoon();
    if (level !== 'error' || hasSavedError) return;
    hasSavedError = true;
    save();
  });
  // A stored line may hold what has only now become a secret.
  scope.on('update', saveSoon);
  saveSoon();
  addEventListener('pagehide', savePending);
  document.addEventListener('visibilitychange', savePending);
  scope.onDispose(() => {
    removeSink();
    removeEventListener('pagehide', savePending);
    document.removeEventListener('visibilitychange', savePending);
    savePending();
    for (const store of stores) store.close?.();
  });

  return async function readEarlier(): Promise<string> {
    const runs = await Promise.all(
      stores.map((store) => withDeadline(READ_TIMEOUT_MS, store.earlier()).catch(() => [])),
    );
    return merge(runs.flat()).map(describe).join('\n');
  };
}
