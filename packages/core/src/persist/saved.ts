import type { Author } from '../access/actor';
import { authorKey, emptyState, encode, type Section, type State, type ValueOf } from './format';
import { overBudget } from './history-budget';
import { watchLastWrite } from './last-write';
import type { ConsoleStorage } from './storage';
import { createStateReader, type StoredText } from './stored-state';
import { createWriteSoon } from './write-soon';

type Edit = (state: State) => void;

/** Moves the key to the end, which is what keeps the history in order. */
function put(map: Map<string, unknown>, key: string, value: unknown) {
  map.delete(key);
  if (value !== undefined) map.set(key, value);
}

/**
 * What the user changed. A write reads storage afresh and applies only this console's own changes
 * to it, so that two tabs do not erase each other's. If it buried a write that it had not seen, it
 * applies them again to that one.
 */
export function createSaved(storage: ConsoleStorage, key: string, warn: (text: string) => void) {
  const { attempt, open } = createStateReader(storage, key, warn);
  const lastWrite = watchLastWrite(storage, key, writeOver);
  const writer = createWriteSoon(() => unsaved.size > 0 && attempt(write));
  /** In order, the last edit of each entry. */
  const unsaved = new Map<string, Edit>();
  /** Those too that were saved a moment ago, and may have to be made again. */
  let recent = new Map<string, Edit>();
  /** A stored history is left whole, whatever its size, until this console adds to it. */
  let addedToHistory = false;
  let state = emptyState();
  attempt(() => {
    state = open(storage.getItem(key)).state;
  });

  function trimHistory({ history }: State) {
    for (const line of overBudget([...history.keys()])) {
      history.delete(line);
      unsaved.delete(`history ${line}`);
      recent.delete(`history ${line}`);
    }
  }

  /** Where storage has no room for both, the history gives way to the settings, its older half at a time. */
  function store(next: State) {
    const data = encode(next);
    for (;;) {
      try {
        return lastWrite.write(JSON.stringify(data));
      } catch (error) {
        if (!data.history.length) throw error;
        data.history = data.history.slice(Math.ceil(data.history.length / 2));
      }
    }
  }

  function writeOver(text: StoredText) {
    const stored = open(text);
    if (!stored.writable) return;
    for (const edit of recent.values()) edit(stored.state);
    if (addedToHistory) trimHistory(stored.state);
    store(stored.state);
    unsaved.clear();
  }

  function write() {
    const text = storage.getItem(key);
    // Whoever wrote since may have seen the saved changes, and undone them.
    if (!lastWrite.holds(text)) recent = new Map(unsaved);
    writeOver(text);
  }

  function change(id: string, edit: Edit) {
    edit(state);
    put(unsaved, id, edit);
    put(recent, id, edit);
    writer.request();
  }

  /** `undefined` forgets the entry. Its author is part of the same edit, so that no tab parts the two. */
  function set<Name extends Section>(
    section: Name,
    entry: string,
    value: ValueOf<Name> | undefined,
    author?: Author,
  ) {
    change(`${section} ${entry}`, (target) => {
      put(target[section], entry, value);
      put(target.authors, authorKey(section, entry), value === undefined ? undefined : author);
    });
  }

  return {
    state,
    set,
    authorOf: (section: Section, entry: string) => state.authors.get(authorKey(section, entry)),
    addToHistory(line: string) {
      addedToHistory = true;
      set('history', line, true);
      trimHistory(state);
    },
    clear(section: Section) {
      change(section, (target) => {
        for (const entry of target[section].keys())
          target.authors.delete(authorKey(section, entry));
        target[section].clear();
      });
    },
    flush() {
      writer.now();
      lastWrite.stop();
    },
  };
}
export type Saved = ReturnType<typeof createSaved>;
