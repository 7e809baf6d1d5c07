import type { Disposable } from './specs';

const MAX_SAMPLES = 120;

export interface Watch extends Disposable {
  /** Adds a point to the watch's graph. */
  push(sample: number): void;
}

/** A watch as it stands now. */
export interface WatchReading {
  name: string;
  text: string;
  /** The last points pushed, oldest first. */
  samples: readonly number[];
}

interface Source {
  name: string;
  read(): unknown;
  samples: number[];
}

function readText({ read }: Source): string {
  try {
    const value = read();
    if (typeof value === 'number') return String(Number(value.toFixed(3)));
    return (typeof value === 'object' ? JSON.stringify(value) : String(value)).slice(0, 200);
  } catch {
    return '(unreadable)';
  }
}

/** The live values on the overlay: the host's, and the cvars that a user asked for. */
export function createWatches(
  readCvar: (name: string) => string | undefined,
  onChange: () => void,
) {
  const sources = new Set<Source>();
  /** Whether the user wants each name shown. The host's are shown until they say otherwise. */
  const wishes = new Map<string, boolean>();
  const byKey = () => new Map([...sources].map((source) => [source.name.toLowerCase(), source]));

  function read(): WatchReading[] {
    const hosts = byKey();
    return [...new Set([...hosts.keys(), ...wishes.keys()])].flatMap((key) => {
      const source = hosts.get(key);
      const text =
        wishes.get(key) === false ? undefined : source ? readText(source) : readCvar(key);
      return text === undefined
        ? []
        : [{ name: source?.name ?? key, text, samples: [...(source?.samples ?? [])] }];
    });
  }

  return {
    read,
    hostNames: () => [...byKey().keys()],
    wish(name: string, shown: boolean) {
      wishes.set(name.toLowerCase(), shown);
      onChange();
    },
    add(name: string, getter?: () => unknown): Watch {
      const samples: number[] = [];
      const source = { name, read: getter ?? (() => samples.at(-1) ?? ''), samples };
      sources.add(source);
      onChange();
      return {
        push(sample) {
          if (Number.isFinite(sample) && samples.push(sample) > MAX_SAMPLES) samples.shift();
        },
        dispose: () => void (sources.delete(source) && onChange()),
      };
    },
  };
}
export type Watches = ReturnType<typeof createWatches>;
