import { type Actor, isOutsider } from '../access/actor';
import { type OrderOf, placeOf } from '../registration/placing';
import type { Disposable, Placed, Placement } from '../registration/registration';

const MAX_SAMPLES = 120;
const MAX_TEXT = 200;

/** A watch with such a name carries a tool's data to its view. Users do not hide or pin it. */
export const isToolWatch = (name: string) => name.startsWith('tilde.');

/** The handle of `con.watch`. */
export interface Watch extends Disposable {
  /** Adds a point to the watch's graph. */
  push(sample: number): void;
}

/** A watch as it stands now. */
export interface WatchReading extends Placed {
  name: string;
  text: string;
  /** The last points pushed, oldest first. */
  samples: readonly number[];
}

export interface Source extends Placed {
  name: string;
  read(): unknown;
  samples: number[];
}

interface Needs {
  /** The value of a cvar, if the viewer may see it. */
  showValue(name: string, viewer: Actor): string | undefined;
  orderOf: OrderOf;
  onChange(): void;
}

function readText({ read }: Source): string {
  try {
    const value = read();
    if (typeof value === 'number') return String(Number(value.toFixed(3)));
    return (typeof value === 'object' ? JSON.stringify(value) : String(value)).slice(0, MAX_TEXT);
  } catch {
    return '(unreadable)';
  }
}

/** The live values on the overlay: the host's, and the cvars that a user asked for. */
export function createWatches({ showValue, orderOf, onChange }: Needs) {
  const sources = new Set<Source>();
  /** Whether users want each name shown. The host's are shown until they say otherwise. */
  const isShown = new Map<string, boolean>();
  const sourcesByKey = () =>
    new Map([...sources].map((source) => [source.name.toLowerCase(), source]));

  let version = 0;

  function sourcesChanged() {
    version++;
    onChange();
  }

  /** Each viewer sees the cvars that their own access allows, whoever asked for them. */
  function read(viewer: Actor): WatchReading[] {
    if (isOutsider(viewer)) return [];
    const hosts = sourcesByKey();
    const keys = [...new Set([...hosts.keys(), ...isShown.keys()])];
    return keys
      .filter((key) => isShown.get(key) !== false)
      .flatMap((key) => {
        const source = hosts.get(key);
        if (source)
          return {
            name: source.name,
            text: readText(source),
            samples: [...source.samples],
            ...placeOf(source),
          };
        const text = showValue(key, viewer);
        return text === undefined ? [] : { name: key, text, samples: [] };
      });
  }

  function add(name: string, getter?: () => unknown, placement?: Placement): Watch {
    const samples: number[] = [];
    const source = {
      ...placement,
      name,
      read: getter ?? (() => samples.at(-1) ?? ''),
      samples,
      order: orderOf(name, placement),
    };
    sources.add(source);
    sourcesChanged();
    return {
      push(sample) {
        if (!Number.isFinite(sample)) return;
        samples.push(sample);
        if (samples.length > MAX_SAMPLES) samples.shift();
      },
      dispose() {
        if (sources.delete(source)) sourcesChanged();
      },
    };
  }

  return {
    read,
    add,
    /** The host's watches, without reading them. */
    described: (): readonly Omit<Source, 'samples'>[] =>
      [...sourcesByKey().values()].filter(({ name }) => !isToolWatch(name)),
    /** One of the host's, shown or not. */
    find: (name: string, viewer: Actor) =>
      isOutsider(viewer) ? undefined : sourcesByKey().get(name.toLowerCase()),
    /** Grows when one of the host's comes or goes. */
    version: () => version,
    hostKeys: () => [...sourcesByKey().keys()].filter((key) => !isToolWatch(key)),
    setShown(name: string, shown: boolean) {
      isShown.set(name.toLowerCase(), shown);
      onChange();
    },
  };
}
export type Watches = ReturnType<typeof createWatches>;
