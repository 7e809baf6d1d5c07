import type { CommandSpec } from '../commands/command';
import { type CvarSpec, toCvarSpec, toExposedSpec } from '../cvars/spec';
import type { Rank } from '../names/names';
import type { OrderOf } from '../registration/placing';
import type { Registration } from '../registration/registration';
import { checkName } from '../syntax/quote';
import type { CommandRegistry } from './command-registry';
import type { CvarRegistry } from './cvar-registry';
import type { Registrar } from './registrar';

export type NameRegistrar = Pick<Registrar, 'cvar' | 'expose' | 'command'>;

/** A yielding name is closed to remote players, unless a built-in says otherwise. */
export const YIELDING = { yields: true, local: true };

/** The public way to register names, for one rank of them. Each takes the rank's `rules` under its own options. */
export function createNameRegistrar(
  {
    cvars,
    commands,
    orderOf,
  }: { cvars: CvarRegistry; commands: CommandRegistry; orderOf: OrderOf },
  rank: Rank,
  rules?: Partial<Registration>,
): NameRegistrar {
  function add<T>(spec: CvarSpec) {
    spec.order = orderOf(spec.name, spec);
    return cvars.add<T>(rank, spec);
  }
  return {
    cvar: <T>(name: string, initial: unknown, options?: object) =>
      add<T>(toCvarSpec(name, initial, { ...rules, ...options })),
    expose: <T>(name: string, object: object, key: PropertyKey, options?: object) =>
      add<T>(toExposedSpec(name, { object, key }, { ...rules, ...options })),
    command(name, spec) {
      checkName(name);
      return commands.add(rank, {
        ...rules,
        ...(spec as CommandSpec),
        name,
        order: orderOf(name, spec),
      });
    },
  };
}
