import type { TildeConsole, TunedCvar } from '@tilde-console/core';
import type { PlainValue } from '../save/messages.ts';
import { isSame } from './plain-value.ts';

/** A text that outlasts a reload, and a console that is made again. */
export interface Memory {
  read(): string | undefined;
  write(text: string | undefined): void;
}

interface Write {
  value: PlainValue;
  /** The default that the running code had then. Absent if an earlier console wrote it. */
  over?: unknown;
}

function recallWrites(memory: Memory): Map<string, Write> {
  try {
    const values: [string, PlainValue][] = JSON.parse(memory.read() ?? '[]');
    return new Map(values.map(([name, value]) => [name, { value }]));
  } catch {
    return new Map();
  }
}

/**
 * What a page has written, until the code that runs has it too. The tuned value is then dropped, or
 * it would hide the next edit of that default.
 */
export function trackWrites(con: TildeConsole, memory: Memory) {
  const writes = recallWrites(memory);
  const names = () => [...writes.keys()];
  const isAhead = (write: Write, cvar: TunedCvar) => isSame(write.over, cvar.defaultValue);

  function memorize() {
    const values = [...writes].map(([name, { value }]) => [name, value]);
    memory.write(values.length > 0 ? JSON.stringify(values) : undefined);
  }

  function settle() {
    if (writes.size === 0) return;
    for (const cvar of con.forTools.tunedCvars(names())) {
      const write = writes.get(cvar.name);
      if (!write || isAhead(write, cvar)) continue;
      writes.delete(cvar.name);
      memorize();
      if (!cvar.changed && isSame(cvar.defaultValue, write.value)) cvar.reset();
    }
  }

  return {
    names,
    add(cvar: TunedCvar, value: PlainValue) {
      writes.set(cvar.name, { value, over: cvar.defaultValue });
      memorize();
    },
    /** The default that the file holds, as far as the page knows. */
    defaultOf(cvar: TunedCvar): unknown {
      const write = writes.get(cvar.name);
      return write && isAhead(write, cvar) ? write.value : cvar.defaultValue;
    },
    dispose: con.on('update', settle),
  };
}
