import { FCVAR } from '../access/flags';
import type { Rules } from '../access/gate';
import type { CommandRegistration, CommandSpec } from '../commands/command';
import type { BuiltInArgument } from '../complete/complete';
import type { Disposable } from '../registration/registration';
import type { NameRegistrar } from '../registry/name-registrar';
import type { ArgumentTypes } from '../values/arguments';

/** Registers a built-in command. */
export type Define = <Types extends ArgumentTypes>(
  name: string,
  spec: CommandSpec<Types> &
    Rules & { help: string } & Pick<CommandRegistration, 'standsFor' | 'completeCode'>,
) => Disposable;

/** A built-in is open to players unless it says otherwise. */
export const definer =
  (registrar: Pick<NameRegistrar, 'command'>): Define =>
  (name, spec) =>
    registrar.command(name, { flags: FCVAR.RELEASE, ...spec });

/** An argument type that is completed from the console itself. */
export const completed = <Type>(type: Type, how: BuiltInArgument): Type => ({ ...type, ...how });
