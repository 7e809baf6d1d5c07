import { FCVAR } from '../access/flags';
import { createActionState } from '../commands/action';
import { type CvarSpec, toCvarSpec, toExposedSpec } from '../cvars/spec';
import type { Events } from '../events/events';
import { globals } from '../platform/globals';
import type { Report } from '../platform/listeners';
import { createExposeAll } from '../registry/expose-all';
import type { NameRegistrar } from '../registry/name-registrar';
import { createScope } from '../registry/scope';
import { createCodeTimers } from '../shell/code-timers';
import type { Countdowns } from '../shell/countdowns';
import { HeldCvar } from './held-cvar';
import type { Missing } from './missing';

const inert = () => ({ dispose() {}, push() {} });

/** Cvars hold their values, and timers call their functions. Commands, watches and script VMs are taken, and never called. */
export function createOffScope(
  events: Events,
  report: Report,
  missing: Missing,
  countdowns: Countdowns,
) {
  const cvars = new Map<string, HeldCvar>();

  function add<T>(spec: CvarSpec) {
    const key = spec.name.toLowerCase();
    if ((spec.flags ?? 0) & FCVAR.ARCHIVE) missing.say('saved settings');
    // It is the console's, and starts off whatever the game's default.
    if (key === 'sv_cheats') spec.default = false;
    const cvar = cvars.get(key) ?? new HeldCvar(spec, events, report);
    cvars.set(key, cvar);
    return cvar.register<T>(spec);
  }

  events.on('change', ({ name, value }) => {
    if (name.toLowerCase() !== 'sv_cheats' || value) return;
    for (const cvar of cvars.values())
      if (cvar.isSet && (cvar.spec.flags ?? 0) & FCVAR.CHEAT) cvar.reset();
  });

  const names: NameRegistrar = {
    cvar: <T>(name: string, initial: unknown, options?: object) =>
      add<T>(toCvarSpec(name, initial, options)),
    expose: <T>(name: string, object: object, key: PropertyKey, options?: object) =>
      add<T>(toExposedSpec(name, { object, key }, options)),
    command: inert,
  };
  function refuseStatements() {
    missing.say('statements');
    return () => {};
  }
  const exposeAll = createExposeAll(names, (text) => globals.console.warn(text));
  const scope = createScope({
    ...names,
    ...createCodeTimers(countdowns, refuseStatements, report),
    exposeAll,
    action() {
      missing.say('binds');
      return createActionState(() => {}).action;
    },
    watch: inert,
    addScriptVm: inert,
    on: events.on,
  });
  return {
    ...scope,
    toolScope: (key?: string) => scope.scope(key && `tilde.${key}`),
    lock: () => cvars.get('sv_cheats')?.reset(),
  };
}
