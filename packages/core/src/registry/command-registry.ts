import { FCVAR } from '../access/flags';
import type { Secrets } from '../access/secrets';
import { CommandEntry, type CommandRegistration } from '../commands/command';
import type { Names, Rank } from '../names/names';
import type { Disposable } from '../registration/registration';
import { entryToJoin } from './same-kind';

/** Adds and removes registrations of commands, for the host and for the built-ins alike. */
export function createCommandRegistry({ names, secrets }: { names: Names; secrets: Secrets }) {
  const leavingListeners: ((key: string) => void)[] = [];

  function remove(rank: Rank, entry: CommandEntry, spec: CommandRegistration) {
    const isLast = entry.specs.length === 1 && entry.spec === spec;
    if (isLast) for (const listener of leavingListeners) listener(entry.key);
    if (!entry.remove(spec)) return;
    if (!entry.isRegistered) rank.delete(entry.key);
    names.changed();
  }

  function add(rank: Rank, spec: CommandRegistration): Disposable {
    if (typeof spec.run !== 'function')
      throw new Error(`Give the command ${spec.name} a run function.`);
    const live = entryToJoin(names, rank, spec.name, 'command') as CommandEntry | undefined;
    const entry = live ?? new CommandEntry(spec);
    entry.add(spec);
    rank.set(entry.key, entry);
    if (entry.flags & FCVAR.PROTECTED)
      for (const key of names.keysOf(rank, entry.key)) secrets.add(key, spec.rawLine);
    names.changed();
    return { dispose: () => remove(rank, entry, spec) };
  }

  return {
    add,
    /** Hears that the last registration of a command is about to go. */
    onLeaving(listener: (key: string) => void) {
      leavingListeners.push(listener);
    },
  };
}
export type CommandRegistry = ReturnType<typeof createCommandRegistry>;
