import {
  type Completion,
  type ConsoleView,
  type ExecuteResult,
  quote,
  type Suggestion,
} from '@tilde-console/core';
import { createStore } from 'zustand/vanilla';
import { createEditHistory, type EditKind, kindOfTyping } from './edit-history';
import { searchHistory } from './history-search';
import { AT_REST, ghostText, leadingItem, type PromptState } from './prompt-state';

/** A screen reader is told no more of a reply than this. */
const ANNOUNCED = { lines: 5, characters: 500 };

function announcementOf({ output, errors }: ExecuteResult): string {
  const lines = [...errors, ...output].slice(0, ANNOUNCED.lines);
  return lines.join('. ').slice(0, ANNOUNCED.characters) || 'Done';
}

/** The prompt's behaviour, without its DOM. */
export function createPromptModel(view: ConsoleView, onSubmit: () => void) {
  const store = createStore<PromptState>(() => ({
    ...AT_REST,
    text: '',
    caret: 0,
    announcement: '',
    replies: 0,
  }));
  const { getState, setState } = store;
  /** The submitted lines that have not ended, oldest first. */
  const running: AbortController[] = [];
  const edits = createEditHistory();

  function completion({ text, caret, cycle, searching } = getState()): Completion {
    if (cycle) return cycle.completion;
    return searching ? searchHistory(view.history, text) : view.complete(text, caret);
  }

  /** Replaces the whole line, and ends whatever was under way. */
  function setLine(text: string, state?: Partial<PromptState>, kind?: EditKind) {
    if (text !== getState().text) edits.record(getState(), kind);
    setState({ ...AT_REST, text, caret: text.length, ...state });
  }

  /** Puts text in place of the word that is being completed. */
  function replaceWord(word: string, state?: Partial<PromptState>) {
    const { from, to } = completion();
    const { text } = getState().cycle ?? getState();
    const after = text.slice(to);
    const rest = word.endsWith(' ') ? after.replace(/^ /, '') : after;
    const next = { caret: from + word.length, popup: true, ...state };
    setLine(text.slice(0, from) + word + rest, next, state?.cycle && 'cycling');
  }

  function accept(item: Suggestion) {
    if (getState().searching) setLine(item.insert);
    else replaceWord(completion().code ? item.insert : `${item.insert} `);
  }

  /** A step of 1 goes to an older line. Past the newest comes the text that the walk began with. */
  function walkHistory(step: 1 | -1) {
    const { entries } = view.history;
    const { text, recall = { draft: text, back: 0 } } = getState();
    const { draft } = recall;
    const back = recall.back + step;
    if (back > entries.length) return;
    if (back > 0) setLine(entries.at(-back)!, { recall: { draft, back } }, 'recalling');
    else setLine(draft);
  }

  async function submit() {
    const { text } = getState();
    const controller = new AbortController();
    running.push(controller);
    setLine('', { announcement: '' });
    edits.clear();
    onSubmit();

    const result = await view.submit(text, { signal: controller.signal });
    running.splice(running.indexOf(controller), 1);
    if (controller.signal.aborted)
      view.log.write({ text: 'Cancelled.', channel: 'console', kind: 'output' });
    const hasReply = result.errors.length > 0 || result.output.length > 0;
    if (hasReply) setState({ replies: getState().replies + 1 });
    setState({ announcement: announcementOf(result) });
  }

  /** Puts the next row in the line, and keeps the rows as they were when the cycle began. */
  function stepCycle(cycle: NonNullable<PromptState['cycle']>, step: 1 | -1) {
    const { items } = cycle.completion;
    const chosen = (getState().chosen + step + items.length) % items.length;
    replaceWord(items[chosen]!.insert, { chosen, cycle });
  }

  function continueCycle(step: 1 | -1): boolean {
    const { cycle } = getState();
    if (cycle) stepCycle(cycle, step);
    return cycle !== undefined;
  }

  /** Takes the one row that is meant, else what all the rows start with, else begins to cycle. */
  function completeWord(): boolean {
    const state = getState();
    const { text, caret, chosen, searching } = state;
    const current = completion();
    const { items, from, common = '', total, code } = current;
    // With nothing to complete, Tab moves the focus as usual.
    if (items.length === 0 || (!text && chosen < 0)) return false;

    const needsNoQuotes = code || quote(common) === common || items[0]!.insert.startsWith(common);
    if (chosen >= 0 || total === 1 || searching) {
      const item = leadingItem(state, current);
      if (!item) return false;
      accept(item);
    } else if (common.length > caret - from && needsNoQuotes) replaceWord(common);
    else stepCycle({ text, completion: current }, 1);
    return true;
  }

  function up() {
    const { chosen, searching } = getState();
    if (searching) setState({ chosen: Math.max(0, chosen - 1) });
    else if (chosen >= 0) setState({ chosen: chosen - 1, cycle: undefined });
    else walkHistory(1);
  }

  function down() {
    const { chosen, recall, searching } = getState();
    if (recall && !searching) {
      walkHistory(-1);
      return;
    }
    const rows = completion().items.length;
    setState({ popup: true, chosen: rows > 0 ? (chosen + 1) % rows : -1 });
  }

  function enter() {
    const { chosen, searching } = getState();
    const item = completion().items[chosen];
    if (item) accept(item);
    else if (searching) escape();
    else void submit();
  }

  function acceptGhost(): boolean {
    const state = getState();
    const current = completion();
    if (!ghostText(state, current)) return false;
    replaceWord(leadingItem(state, current)!.insert);
    return true;
  }

  function escape(): boolean {
    const { popup, searching, recall } = getState();
    if (searching) setLine(recall!.draft);
    else if (popup && completion().items.length > 0)
      setState({ popup: false, chosen: -1, cycle: undefined });
    else return false;
    return true;
  }

  function search() {
    const { text, searching } = getState();
    if (searching) down();
    else
      setState({
        ...AT_REST,
        searching: true,
        popup: true,
        chosen: 0,
        recall: { draft: text, back: 0 },
      });
  }

  function travel(way: 'undo' | 'redo') {
    const line = edits.travel(way, getState());
    if (line) setState({ ...AT_REST, ...line, popup: line.text.trim() !== '' });
  }

  function cancel(): boolean {
    const newest = running.at(-1);
    newest?.abort();
    return newest !== undefined;
  }

  /** One that may find nothing to do returns `false` then. */
  const actions = {
    submit,
    enter,
    up,
    down,
    escape,
    search,
    cancel,
    acceptGhost,
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    tab: () => continueCycle(1) || completeWord(),
    backTab: () => continueCycle(-1),
    deleteWord: () => setLine(getState().text.replace(/\S*\s*$/, '')),
    clearLog: () => view.log.clear(),
  };

  return {
    store,
    completion,
    accept,
    /** Returns whether the action applied. If not, its key is free for something else. */
    perform(action: keyof typeof actions): boolean {
      return actions[action]() !== false;
    },
    /** Takes in an edit by the user. */
    type(text: string, caret: number) {
      const { text: before, searching, recall } = getState();
      const search = searching ? { searching, recall, popup: true, chosen: 0 } : undefined;
      setLine(text, { caret, popup: text.trim() !== '', ...search }, kindOfTyping(before, text));
    },
    moveCaret(caret: number) {
      const state = getState();
      if (caret === state.caret) return;
      edits.endStep();
      setState(state.searching ? { caret } : { caret, chosen: -1, cycle: undefined });
    },
    /** The input has lost the focus. A search of the history stays up. */
    blur() {
      if (!getState().searching) setState({ popup: false });
    },
  };
}

/** What a key, a button or a gamepad can ask of the prompt. */
export type PromptAction = Parameters<ReturnType<typeof createPromptModel>['perform']>[0];
