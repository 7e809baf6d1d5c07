import { messageOf } from '../inspect/message-of';
import { MAX_HISTORY } from '../limits';
import { decode, emptyState, encode, type SavedState, SECTIONS, type State } from './format';
import { watchLastWrite } from './last-write';
import type { Items } from './storage';
import { createWriteSoon } from './write-soon';

type ValueOf<Name extends keyof State> =
  State[Name] extends Map<string, infer Value> ? Value : never;

type Stored = ReturnType<Items['getItem']>;

type Edit = (state: State) => void;

/** Moves the key to the end, which is what keeps the history in order. */
function put(section: Map<string, unknown>, key: string, value: unknown) {
  section.delete(key);
  if (value !== undefined) section.set(key, value);
}

/**
 * What the user changed. A write reads storage afresh and applies only this console's own changes
 * to it, so that two tabs do not erase each other's. If it buried a write that it had not seen, it
 * applies them again to that one.
 */
export function createSaved(storage: Items, key: string, warn: (text: string) => void) {
  const warned = new Set<string>();
  /** In order, the last edit of each entry. */
  const unsaved = new Map<string, Edit>();
  /** Those too that were saved a moment ago, and may have to be made again. */
  let recent = new Map<string, Edit>();

  function trimHistory({ history }: State) {
    for (const line of history.keys()) {
      if (history.size <= MAX_HISTORY) break;
      history.delete(line);
      unsaved.delete(`history ${line}`);
      recent.delete(`history ${line}`);
    }
  }

  function warnOnce(cause: string, text: string) {
    if (!warned.has(cause)) warn(text);
    warned.add(cause);
  }

  function attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      warnOnce(
        'storage',
        `Storage is full or blocked, so changes may not be saved: ${messageOf(error)}`,
      );
      return undefined;
    }
  }

  function setAside(text: string) {
    for (let copy = 1; ; copy++) {
      const aside = `${key}:unreadable:${copy}`;
      if ((storage.getItem(aside) ?? text) !== text) continue;
      storage.setItem(aside, text);
      return warnOnce(
        aside,
        `Some saved state was unreadable. A copy is in storage as "${aside}".`,
      );
    }
  }

  /** The state in a stored text, and whether it may be written over. */
  function read(text: Stored): { state: State; writable?: boolean } {
    if (!text) return { state: emptyState(), writable: true };
    const { state, fault } = decode(text);
    if (fault === 'newer') {
      warnOnce(
        fault,
        'The saved state is from a newer version. It is left as it is, and changes are not saved.',
      );
      return { state };
    }
    return { state, writable: !fault || attempt(() => (setAside(text), true)) };
  }

  function writeOver(text: Stored) {
    const stored = read(text);
    if (!stored.writable) return;
    for (const edit of recent.values()) edit(stored.state);
    trimHistory(stored.state);
    lastWrite.write(JSON.stringify(encode(stored.state)));
    unsaved.clear();
  }

  function write() {
    const text = storage.getItem(key);
    // Whoever wrote since may have seen the saved changes, and undone them.
    if (!lastWrite.holds(text)) recent = new Map(unsaved);
    writeOver(text);
  }

  const state = attempt(() => read(storage.getItem(key)))?.state ?? emptyState();
  const writer = createWriteSoon(() => unsaved.size && attempt(write));
  const lastWrite = watchLastWrite(storage, key, writeOver);

  function change(id: string, edit: Edit) {
    edit(state);
    put(unsaved, id, edit);
    put(recent, id, edit);
    trimHistory(state);
    writer.request();
  }

  /** `undefined` forgets the key. */
  function set<Name extends keyof State>(
    name: Name,
    entry: string,
    value: ValueOf<Name> | undefined,
  ) {
    change(`${name} ${entry}`, (target) => put(target[name], entry, value));
  }

  const clear = (name: keyof State) => change(name, (target) => target[name].clear());

  return {
    state,
    set,
    clear,
    flush() {
      writer.now();
      lastWrite.stop();
    },
    /** All but the secrets. */
    export(holdsSecret: (text: string) => boolean): SavedState {
      const open = <Body extends string | null>(table: Map<string, Body>) =>
        new Map([...table].filter(([, body]) => !holdsSecret(body ?? '')));
      const saved = encode({
        ...state,
        binds: open(state.binds),
        aliases: open(state.aliases),
        userCvars: open(state.userCvars),
      });
      delete saved.secrets;
      return JSON.parse(JSON.stringify(saved)) as SavedState;
    },
    /** Replaces all but the secrets, or says why it cannot. */
    import(data: unknown, holdsSecret: (text: string) => boolean): string | undefined {
      const { state: next, fault } = decode(data);
      if (fault) return fault === 'newer' ? 'it is from a newer version' : 'it is not saved state';
      for (const name of SECTIONS) {
        const secret = [...state[name]].filter(
          ([, value]) => name === 'secrets' || (typeof value === 'string' && holdsSecret(value)),
        );
        clear(name);
        for (const [entry, value] of secret) set(name, entry, value);
        for (const [entry, value] of next[name]) set(name, entry, value);
      }
      return undefined;
    },
  };
}
export type Saved = ReturnType<typeof createSaved>;
