import type { Action } from '../commands/action';
import { createActions } from '../registry/actions';
import { createExposeAll } from '../registry/expose-all';
import type { NameRegistrar } from '../registry/name-registrar';
import { createScope } from '../registry/scope';
import { followAccessChanges } from './access-changes';
import { announce } from './announce';
import type { TildeConsole } from './console';
import { defineBuiltIns } from './define-built-ins';
import { executeAs } from './execute';
import { createGuest } from './guest';
import { type ConsoleOptions, resolveOptions } from './options';
import { createParts } from './parts';
import { createPrompt } from './prompt';
import { createSavedState } from './saved-state';
import { createStart } from './start';
import { createToolHooks } from './tool-hooks';

const DEFAULT_OPTIONS: ConsoleOptions = {};

/** Makes a console. Consoles share nothing but the storage that they are given. */
export function createConsole(options: ConsoleOptions = {}): TildeConsole {
  const parts = createParts(resolveOptions(options));
  const { store, events, updates, session, user, flags, saved, catalog, watches } = parts;
  const { cvars, runner, binds } = parts;
  const { addScriptVm } = defineBuiltIns(parts);
  const savedState = createSavedState(parts);
  const actions = new Set<Action>();
  const scopeOver = (names: NameRegistrar) =>
    createScope({
      ...names,
      ...parts.codeTimers,
      exposeAll: createExposeAll(names, parts.warn),
      action: createActions(names, actions),
      addScriptVm,
      watch: watches.add,
      on: events.on,
    });
  const host = scopeOver(parts.hostNames);
  const tools = scopeOver(parts.yieldingNames);
  followAccessChanges(parts);
  savedState.apply();

  function flush() {
    saved.flush();
    parts.folder.stopWatching();
  }

  const con: TildeConsole = {
    ...host,
    ...createPrompt(parts),
    toolScope: tools.scope,
    forTools: createToolHooks(parts, actions),
    log: parts.log,
    history: parts.history,
    binds,
    status: 'local',
    build: parts.release ? 'release' : 'development',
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
    watches: () => watches.read(user()),
    pinned: parts.pins.pinned,
    complete: (text, caret) =>
      parts.interpreter.complete(text, caret, user()) ?? parts.complete(text, caret, user()),
    execute: (text, how) =>
      executeAs(runner, { actor: user(), origin: { kind: 'execute' } }, text, how),
    start: createStart(parts),
    unlock: session.unlock,
    lock: session.lock,
    guest: (guest) => createGuest(parts, guest),
    valuesWith: catalog.valuesWith,
    asGame: parts.effects.asGame,
    force: (values) => parts.serverValues.force(cvars.all(), values),
    applyLatched: () => cvars.all().forEach(parts.changes.applyLatched),
    defineFlag: flags.define,
    refresh: updates.request,
    redact: parts.disclosure.redact,
    flush,
    saveState: savedState.saveState,
    loadState: savedState.loadState,
    tick() {
      parts.clock.tick();
      store.notify.flush();
      updates.flush();
    },
    dispose() {
      binds.releaseAll();
      runner.cancelAll();
      tools.dispose();
      host.dispose();
      flush();
      updates.cancel();
      store.notify.cancel();
    },
  };
  announce(con, options, options === DEFAULT_OPTIONS);
  return con;
}

let shared: TildeConsole | undefined;

/** The console that components use when they are given none. It is made on first use. */
export function getDefaultConsole(): TildeConsole {
  shared ??= createConsole(DEFAULT_OPTIONS);
  return shared;
}
