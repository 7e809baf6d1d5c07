import { FCVAR } from '../access/flags';
import type { Rules } from '../access/gate';
import type { Refers } from '../complete/complete';
import type { NameRegistrar } from '../registry/scope';
import type { CommandSpec, Disposable } from '../registry/specs';
import type { ArgumentTypes } from '../values/arguments';

export type Define = <Types extends ArgumentTypes>(
  name: string,
  help: string,
  args: Types | undefined,
  run: CommandSpec<Types>['run'],
  extra?: Rules & Pick<CommandSpec, 'rawLine' | 'usage' | 'flags'>,
) => Disposable;

/** A short way to call `command` for a built-in, which is open to players unless it says otherwise. */
export const definer =
  (scope: NameRegistrar): Define =>
  (name, help, args, run, extra) =>
    scope.command(name, { help, args, run, flags: FCVAR.RELEASE, ...extra });

/** For what reveals or changes the machine itself, which no remote player may use. */
export const LOCAL = { local: true };
export const OPTIONAL = { optional: true } as const;

/** An argument type that is completed from the console's own names. */
export const referring = <Type>(refers: Refers['refers'], type: Type): Type => ({
  ...type,
  refers,
});
