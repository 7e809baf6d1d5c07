import { quote, type TildeConsole, type TunedCvar } from '@tilde-console/core';
import type { PlainValue } from '../save/messages';
import { isSame } from './plain-value';

interface Write {
  value: PlainValue;
  /** The default that the running code had then. Absent once the page has been reloaded. */
  over?: unknown;
}

/** A tuned value that waits for its cvar, and for the defaults cfg if that would replace it. */
interface Carried {
  name: string;
  text: string;
  hasCfgDefault: boolean;
}

interface Note {
  writes: [name: string, value: PlainValue][];
  carried: Carried[];
  cheats: boolean;
}

function takeNote(key: string): Note | undefined {
  try {
    const text = sessionStorage.getItem(key);
    sessionStorage.removeItem(key);
    return text ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function leaveNote(key: string, note: Note) {
  try {
    sessionStorage.setItem(key, JSON.stringify(note));
  } catch {
    // Without storage, the reload is like any other.
  }
}

/**
 * What a page has written, until the code that runs has it too. The tuned value is then dropped, or
 * it would hide the next edit of that default. If the new code comes by a reload, the values that
 * were not written are carried across it.
 */
export function trackWrites(con: TildeConsole, storageKey: string) {
  const note = takeNote(storageKey);
  const writes = new Map<string, Write>(note?.writes.map(([name, value]) => [name, { value }]));
  const carried = new Map(note?.carried.map((entry) => [entry.name, entry]));

  const isAhead = (write: Write, cvar: TunedCvar) => isSame(write.over, cvar.defaultValue);

  function settle(cvar: TunedCvar) {
    const write = writes.get(cvar.name);
    if (!write || isAhead(write, cvar)) return;
    writes.delete(cvar.name);
    if (!cvar.changed && isSame(cvar.defaultValue, write.value)) cvar.reset();
  }

  function restore({ name, text, hasCfgDefault }: TunedCvar) {
    const entry = carried.get(name);
    if (!entry || (entry.hasCfgDefault && !hasCfgDefault)) return;
    carried.delete(name);
    if (text !== entry.text) void con.execute(`${name} ${quote(entry.text)}`);
  }

  function catchUp() {
    if (writes.size + carried.size === 0) return;
    for (const cvar of con.tunedCvars([...writes.keys(), ...carried.keys()])) {
      settle(cvar);
      restore(cvar);
    }
  }

  const isUsers = (name: string) => !/^(default|code)$/.test(con.find(name)?.setBy?.kind ?? 'code');

  function beforeReload() {
    const ahead = [...writes].filter(([, { over }]) => over !== undefined);
    if (ahead.length === 0) return;
    const unwritten = con.tunedCvars().flatMap(({ name, text, value, hasCfgDefault }) => {
      const isWritten = writes.has(name) && isSame(writes.get(name)!.value, value);
      const isOpen = text !== undefined && con.redact(text) === text;
      return isOpen && !isWritten && isUsers(name) ? [{ name, text, hasCfgDefault }] : [];
    });
    leaveNote(storageKey, {
      writes: ahead.map(([name, { value }]) => [name, value]),
      carried: unwritten,
      cheats: con.find('sv_cheats')?.value === '1',
    });
  }

  if (note?.cheats) void con.execute('sv_cheats 1');
  catchUp();
  const stopListening = con.on('update', catchUp);
  addEventListener('pagehide', beforeReload);

  return {
    names: () => [...writes.keys()],
    add(cvar: TunedCvar, value: PlainValue) {
      writes.set(cvar.name, { value, over: cvar.defaultValue });
    },
    /** The default that the file holds, as far as the page knows. */
    defaultOf(cvar: TunedCvar): unknown {
      const write = writes.get(cvar.name);
      return write && isAhead(write, cvar) ? write.value : cvar.defaultValue;
    },
    dispose() {
      stopListening();
      removeEventListener('pagehide', beforeReload);
    },
  };
}
export type Writes = ReturnType<typeof trackWrites>;
