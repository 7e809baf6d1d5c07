import type { CommandSpec } from '../commands/command';
import { type CvarSpec, toCvarSpec, toExposedSpec } from '../cvars/spec';
import type { Rank } from '../names/names';
import type { OrderOf } from '../registration/placing';
import { checkName } from '../syntax/quote';
import type { CommandRegistry } from './command-registry';
import type { CvarRegistry } from './cvar-registry';
import type { Registrar } from './registrar';

export type NameRegistrar = Pick<Registrar, 'cvar' | 'expose' | 'command'>;

/** The public way to register names, for one rank of them. */
export function createNameRegistrar(
  {
    cvars,
    commands,
    orderOf,
  }: { cvars: CvarRegistry; commands: CommandRegistry; orderOf: OrderOf },
  rank: Rank,
): NameRegistrar {
  function add<T>(spec: CvarSpec) {
    spec.order = orderOf(spec.name, spec);
    return cvars.add<T>(rank, spec);
  }
  return {
    cvar: <T>(name: string, initial: unknown, options?: object) =>
      add<T>(toCvarSpec(name, initial, options)),
    expose: <T>(name: string, object: object, key: PropertyKey, options?: object) =>
      add<T>(toExposedSpec(name, { object, key }, options)),
    command(name, spec) {
      checkName(name);
      return commands.add(rank, { ...(spec as CommandSpec), name, order: orderOf(name, spec) });
    },
  };
}
