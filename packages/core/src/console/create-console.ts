import { defineBuiltIns } from '../builtins/builtins';
import { createNameRegistrar, createScope } from '../registry/scope';
import type { TildeConsole } from './console';
import { createGuest } from './guest';
import { createLifecycle } from './lifecycle';
import { type ConsoleOptions, resolveOptions } from './options';
import { createParts } from './parts';
import { createPrompt } from './prompt';

/** Makes a console. Consoles share nothing but the storage that they are given. */
export function createConsole(options: ConsoleOptions = {}): TildeConsole {
  const settings = resolveOptions(options);
  const parts = createParts(settings);
  const { log, history, binds, events, session, user, catalog, saved, names, flags, watches } =
    parts;
  const { addScriptVm } = defineBuiltIns(parts, settings.maxLines);
  const host = createScope({
    ...createNameRegistrar(parts.registry, names.host),
    addScriptVm,
    watch: watches.add,
    on: events.on,
  });

  function flush() {
    saved.flush();
    parts.stored.stop();
  }

  return {
    ...host,
    ...createLifecycle(parts),
    ...createPrompt(parts),
    log,
    history,
    binds,
    status: 'local',
    get access() {
      return user().access;
    },
    get locked() {
      return session.isLocked();
    },
    get flags() {
      return flags.all();
    },
    layout: {
      get: (key) => saved.state.layout.get(key),
      set: (key, value) => saved.set('layout', key, value),
    },
    find: (name) => catalog.find(name, user()),
    list: () => catalog.list(user()),
    watches: watches.read,
    complete: (text, caret) => parts.complete(text, caret, user()),
    execute: (text, how) => parts.execute(text, user(), { kind: 'execute' }, how),
    unlock: session.unlock,
    lock: session.lock,
    guest: (guest) => createGuest(parts, guest),
    valuesWith: (flag) => catalog.shared(flag, settings.release),
    force: (values) => parts.adoption.force(parts.registry.everyCvar(), values),
    defineFlag: (name, look) => (parts.onChange(), flags.define(name, look)),
    refresh: parts.onChange,
    flush,
    saveState: () => saved.export(parts.secrets.heldIn),
    tick() {
      parts.clock.tick();
      parts.store.notify.flush();
      parts.update.flush();
    },
    dispose() {
      binds.releaseAll();
      parts.runner.cancelAll();
      host.dispose();
      flush();
      parts.update.cancel();
      parts.store.notify.cancel();
    },
  };
}

let shared: TildeConsole | undefined;

/** The console that components use when they are given none. It is made on first use. */
export const getDefaultConsole = (): TildeConsole => (shared ??= createConsole());
