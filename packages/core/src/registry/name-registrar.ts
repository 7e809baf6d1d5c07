import type { CommandSpec } from '../commands/command';
import { ExposedProperty } from '../cvars/property';
import { type AnyCvarOptions, toCvarSpec } from '../cvars/spec';
import type { Rank } from '../names/names';
import type { CommandRegistry } from './command-registry';
import type { CvarRegistry } from './cvar-registry';
import type { Registrar } from './registrar';

export type NameRegistrar = Pick<Registrar, 'cvar' | 'expose' | 'command'>;

/** The public way to register names, for one rank of them. */
export function createNameRegistrar(
  { cvars, commands }: { cvars: CvarRegistry; commands: CommandRegistry },
  rank: Rank,
): NameRegistrar {
  return {
    cvar: <T>(name: string, initial: unknown, options?: object) =>
      cvars.add<T>(rank, toCvarSpec(name, initial, options)),
    expose(name, object, key, options) {
      if (!(key in object))
        throw new Error(`Cannot expose ${name}: the object has no "${String(key)}".`);
      const property = new ExposedProperty(object, key);
      const all = { ...(options as AnyCvarOptions), property };
      return cvars.add(rank, toCvarSpec(name, property.read(), all));
    },
    command: (name, spec) => commands.add(rank, { ...(spec as CommandSpec), name }),
  };
}
