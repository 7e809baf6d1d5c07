import { whyLocked } from '../access/gate';
import type { CommandOutput } from '../commands/command';
import type { Archive } from '../cvars/archive';
import type { CvarEntry } from '../cvars/entry';
import { inForce } from '../cvars/layers';
import { messageOf } from '../inspect/message-of';
import type { Names } from '../names/names';
import type { MadeCvars } from '../registry/made-cvars';
import { actorOf } from '../shell/call';
import { Refusal } from '../shell/errors';
import type { Guard } from '../shell/guard';
import { t } from '../values/types';
import { completed, type Define } from './define';

interface Needs {
  names: Names;
  guard: Guard;
  archive: Archive;
  madeCvars: MadeCvars;
}

/** The built-ins that take back what was set: many cvars at once, or a cvar itself. */
export function defineResets(defineYielding: Define, { names, guard, archive, madeCvars }: Needs) {
  /** One that the defaults cfg made stays, with the value that it gave. */
  function remove(cvar: CvarEntry, out: CommandOutput) {
    guard.set(cvar, undefined, out);
    if (!inForce(cvar.layers)) madeCvars.remove(cvar);
  }

  function unset(name: string, out: CommandOutput) {
    if (names.find(name, actorOf(out))?.kind !== 'cvar') return;
    const cvar = guard.seeCvar(name, out);
    if (!cvar.spec.madeBySet)
      throw new Refusal(`${cvar.name} was not made by set, so it stays. Try reset ${cvar.name}.`);
    remove(cvar, out);
  }

  /** Passes over what the caller may not change. */
  function resetAll(out: CommandOutput, isWanted: (cvar: CvarEntry) => boolean = () => true) {
    const actor = actorOf(out);
    const isSet = ({ layers }: CvarEntry) =>
      actor.defaults ? layers.defaults : (layers.user ?? layers.latched);
    // The built-ins come last, since `sv_cheats 0` would lock the cheats that are still to be reset.
    for (const cvar of names.cvars().filter(isSet).filter(isWanted).reverse()) {
      if (whyLocked(cvar, actor, names.cheatsAreOn())) continue;
      try {
        guard.set(cvar, undefined, out);
      } catch (error) {
        out.error(messageOf(error));
      }
    }
  }

  defineYielding('unset', {
    help: 'Remove cvars that set made',
    args: { cvars: completed(t.rest(), { refers: 'cvar' }) },
    run: (_, out) => out.argv.forEach((name) => unset(name, out)),
  });
  defineYielding('resetall', {
    help: 'Give every cvar its default',
    args: {},
    run: (_, out) => resetAll(out),
  });
  defineYielding('resetcfg', {
    help: 'Give every saved cvar its default',
    args: {},
    run: (_, out) => resetAll(out, archive.saves),
  });
  defineYielding('cvar_resettodefaults_nosaveonly', {
    help: 'Give every cvar that is not saved its default',
    args: {},
    run: (_, out) => resetAll(out, (cvar) => !archive.saves(cvar)),
  });
  defineYielding('cvar_restart', {
    help: 'Give every cvar its default, and remove those that set made',
    args: {},
    run(_, out) {
      resetAll(out);
      for (const cvar of names.made.values()) if (!inForce(cvar.layers)) madeCvars.remove(cvar);
    },
  });
}
