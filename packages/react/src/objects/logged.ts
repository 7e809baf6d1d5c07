import type { ConsoleView, LogEntry } from '@tilde-console/core';
import { ask } from './questions';
import { idOfTop } from './rows';
import { treeStateOf } from './tree-state';

const MAX_TELLING_TEXT = 1000;
const GONE = 'That logged object is gone.';

/** A remote console's copy of an entry holds no object, but shows that it had one. */
export function hasObjects(view: ConsoleView, { id, detail, spans }: LogEntry): boolean {
  if (view.status === 'local') return !!view.log.objectsOf?.(id).length;
  return !!detail || !!spans?.some(({ preview }) => preview);
}

/** Puts an entry's objects at the top of the tree, open. */
export async function showLogged(view: ConsoleView, { id, time, text }: LogEntry) {
  const name = view.status === 'local' ? { id } : { time, text: text.slice(0, MAX_TELLING_TEXT) };
  const answer = await ask(view, { logged: name });
  const paths = typeof answer === 'string' ? [] : (answer.logged ?? []);
  const whyNone = typeof answer === 'string' ? answer : GONE;
  const ids = paths.map(idOfTop);
  treeStateOf(view).setState(({ open }) => ({
    search: '',
    logged: paths.map((path, index) => ({ path, label: index ? `logged ${index + 1}` : 'logged' })),
    notice: paths.length > 0 ? undefined : whyNone,
    open: new Set([...open, ...ids.slice(0, 1)]),
    active: ids[0],
  }));
}
