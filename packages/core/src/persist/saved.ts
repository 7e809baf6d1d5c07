import { messageOf } from '../events/listeners';
import { MAX_HISTORY } from '../limits';
import { decode, emptyState, encode, type SavedState, SECTIONS, type State } from './format';
import type { Items } from './storage';
import { createWriteSoon } from './write-soon';

type ValueOf<Name extends keyof State> =
  State[Name] extends Map<string, infer Value> ? Value : never;

/** Moves the key to the end, which is what keeps the history in order. */
function put(section: Map<string, unknown>, key: string, value: unknown) {
  section.delete(key);
  if (value !== undefined) section.set(key, value);
}

function trimHistory({ history }: State) {
  for (const line of history.keys()) {
    if (history.size <= MAX_HISTORY) break;
    history.delete(line);
  }
}

/**
 * What the user changed. A write reads storage afresh and applies only this console's own changes
 * to it, so that two tabs do not erase each other's.
 */
export function createSaved(storage: Items, key: string, warn: (text: string) => void) {
  const warned = new Set<string>();
  const cleared = new Set<keyof State>();
  let changes = emptyState();
  let dirty = false;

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

  /** What is stored, and whether it may be written over. */
  function read(): { state: State; writable?: boolean } {
    const text = storage.getItem(key);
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

  function write() {
    const stored = read();
    if (!stored.writable) return;
    for (const name of SECTIONS) {
      if (cleared.has(name)) stored.state[name].clear();
      for (const [entry, value] of changes[name]) put(stored.state[name], entry, value);
    }
    trimHistory(stored.state);
    storage.setItem(key, JSON.stringify(encode(stored.state)));
    changes = emptyState();
    cleared.clear();
    dirty = false;
  }

  const state = attempt(read)?.state ?? emptyState();
  const writer = createWriteSoon(() => dirty && attempt(write));

  /** `undefined` forgets the key. */
  function set<Name extends keyof State>(
    name: Name,
    entry: string,
    value: ValueOf<Name> | undefined,
  ) {
    put(state[name], entry, value);
    changes[name].delete(entry);
    changes[name].set(entry, value as never);
    trimHistory(state);
    trimHistory(changes);
    dirty = true;
    writer.request();
  }

  function clear(name: keyof State) {
    state[name].clear();
    changes[name].clear();
    cleared.add(name);
    dirty = true;
    writer.request();
  }

  return {
    state,
    set,
    clear,
    flush: writer.now,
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
