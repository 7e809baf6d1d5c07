import { type Completion, type ConsoleView, quote, type Suggestion } from '@tilde-console/core';
import { createStore } from 'zustand/vanilla';

export interface PromptState {
  text: string;
  caret: number;
  /** Whether the popup is wanted. It shows if it also has rows. */
  popup: boolean;
  /** The index of the chosen row, or -1. */
  chosen: number;
  /** While Tab cycles: the text and suggestions that it began with. */
  cycle?: { text: string; completion: Completion };
  /** While the history is walked or searched: the text to come back to, and how far back the walk is. */
  recall?: { draft: string; back: number };
  searching: boolean;
  /** What the last submitted line gave, for a screen reader. */
  announcement: string;
  /** Counts the submitted lines that printed something. */
  replies: number;
  /** The id of a `<Suggestions>` that the host has placed itself. */
  listId?: string;
}

const MAX_HISTORY_ROWS = 50;
const AT_REST = { popup: false, chosen: -1, cycle: undefined, recall: undefined, searching: false };

/** The prompt's behaviour, without its DOM. Each action returns whether it did anything. */
export function createPromptModel(view: ConsoleView) {
  const store = createStore<PromptState>(() => ({
    ...AT_REST,
    text: '',
    caret: 0,
    announcement: '',
    replies: 0,
  }));
  const { getState: get, setState: set } = store;
  const running: AbortController[] = [];

  function historyRows(text: string): Completion {
    const found = view.history.search(text);
    const items = found.slice(0, MAX_HISTORY_ROWS).map((label): Suggestion => {
      const from = label.toLowerCase().indexOf(text.toLowerCase());
      return {
        label,
        insert: label,
        kind: 'value',
        flags: 0,
        help: '',
        usage: '',
        ranges: [{ from, to: from + text.length }],
      };
    });
    return { from: 0, to: text.length, items, total: found.length };
  }

  function completion({ text, caret, cycle, searching } = get()): Completion {
    return cycle?.completion ?? (searching ? historyRows(text) : view.complete(text, caret));
  }

  const change = (state: Partial<PromptState>) => (set(state), true);
  const show = (text: string, state?: Partial<PromptState>) =>
    change({ ...AT_REST, text, caret: text.length, ...state });

  /** Puts text in place of the word that is being completed. */
  function replace(word: string, state?: Partial<PromptState>) {
    const { from, to } = completion();
    const { text } = get().cycle ?? get();
    const after = text.slice(to);
    const rest = word.endsWith(' ') ? after.replace(/^ /, '') : after;
    return show(text.slice(0, from) + word + rest, {
      caret: from + word.length,
      popup: true,
      ...state,
    });
  }

  function accept(item: Suggestion | undefined) {
    if (!item) return false;
    return get().searching ? show(item.insert) : replace(`${item.insert} `);
  }

  function walkHistory(step: 1 | -1) {
    const { entries } = view.history;
    const { draft, back } = get().recall ?? { draft: get().text, back: 0 };
    if (back + step > entries.length) return true;
    return back + step > 0
      ? show(entries.at(-back - step)!, { recall: { draft, back: back + step } })
      : show(draft);
  }

  /** The chosen row, else the first, if what is typed at the end of the line is the start of it. */
  function ghost(state = get(), { items, from } = completion(state)): string {
    const { text, caret, chosen, popup, cycle, searching } = state;
    const typed = text.slice(from).toLowerCase();
    const { insert = '' } = items[Math.max(chosen, 0)] ?? {};
    const fits = popup && !cycle && !searching && caret === text.length && (typed || chosen >= 0);
    return fits && insert.toLowerCase().startsWith(typed) ? insert.slice(typed.length) : '';
  }

  function submit() {
    const { text } = get();
    const controller = new AbortController();
    running.push(controller);
    show('', { announcement: '' });
    void view.submit(text, { signal: controller.signal }).then(({ output, errors }) => {
      running.splice(running.indexOf(controller), 1);
      if (controller.signal.aborted)
        view.log.write({ text: 'Cancelled.', channel: 'console', kind: 'output' });
      if (errors.length + output.length) set({ replies: get().replies + 1 });
      set({ announcement: [...errors, ...output].slice(0, 5).join('. ').slice(0, 500) || 'Done' });
    });
    return true;
  }

  function tab(step: 1 | -1) {
    const { text, caret, chosen, cycle, searching } = get();
    const current = completion();
    const { items, from, common = '', total } = current;
    // With nothing to complete, Tab moves the focus as usual.
    if (!items.length || (!cycle && (step < 0 || (!text && chosen < 0)))) return false;
    if (!cycle && (chosen >= 0 || total === 1 || searching))
      return accept(items[Math.max(chosen, 0)]);
    if (!cycle && common.length > caret - from && quote(common) === common) return replace(common);
    const next = (chosen + step + items.length) % items.length;
    return replace(items[next]!.insert, {
      chosen: next,
      cycle: cycle ?? { text, completion: current },
    });
  }

  function down() {
    const { chosen, recall, searching } = get();
    if (recall && !searching) return walkHistory(-1);
    const { length } = completion().items;
    return change({ popup: true, chosen: length ? (chosen + 1) % length : -1 });
  }

  const actions = {
    submit,
    down,
    tab: () => tab(1),
    backTab: () => tab(-1),
    up() {
      const { chosen, searching } = get();
      if (searching) return change({ chosen: Math.max(0, chosen - 1) });
      return chosen >= 0 ? change({ chosen: chosen - 1, cycle: undefined }) : walkHistory(1);
    },
    enter: () =>
      accept(completion().items[get().chosen]) || (get().searching ? actions.escape() : submit()),
    acceptGhost: () => !!ghost() && replace(completion().items[Math.max(get().chosen, 0)]!.insert),
    escape(): boolean {
      const { popup, searching, recall } = get();
      if (searching) return show(recall!.draft);
      return (
        popup &&
        completion().items.length > 0 &&
        change({ popup: false, chosen: -1, cycle: undefined })
      );
    },
    search: () =>
      get().searching
        ? down()
        : change({
            ...AT_REST,
            searching: true,
            popup: true,
            chosen: 0,
            recall: { draft: get().text, back: 0 },
          }),
    deleteWord: () => show(get().text.replace(/\S*\s*$/, '')),
    clearLog: () => (view.log.clear(), true),
    cancel: () => running.length > 0 && (running.at(-1)!.abort(), true),
  };

  return {
    store,
    actions,
    completion,
    ghost,
    accept,
    type(text: string, caret: number) {
      if (get().searching) set({ text, caret, chosen: 0 });
      else show(text, { caret, popup: text.trim() !== '' });
    },
    moveCaret(caret: number) {
      if (caret !== get().caret)
        set(get().searching ? { caret } : { caret, chosen: -1, cycle: undefined });
    },
  };
}
export type PromptAction = keyof ReturnType<typeof createPromptModel>['actions'];
