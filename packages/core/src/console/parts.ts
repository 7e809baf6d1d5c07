import { type Actor, isOutsider, type Origin } from '../access/actor';
import { cheatsEntry, createCheats } from '../access/cheats';
import { createFlagTable } from '../access/flags';
import { whyLocked } from '../access/gate';
import { createSecrets } from '../access/secrets';
import { createSession } from '../access/session';
import { createBinds } from '../binds/binds';
import { explain } from '../builtins/look';
import { createCompleter } from '../complete/complete';
import { createEvents } from '../events/events';
import { storageFiles } from '../files/sources';
import { createHistory } from '../history/history';
import type { LogMessage } from '../log/entry';
import { createLogStore } from '../log/store';
import { createSaved } from '../persist/saved';
import { createTable } from '../persist/table';
import { createFrameTask } from '../platform/frames';
import { createAdoption } from '../registry/adoption';
import { createArchive } from '../registry/archive';
import { createChanges } from '../registry/changes';
import { createCatalog } from '../registry/describe';
import { createNames } from '../registry/names';
import { createRegistry } from '../registry/registry';
import { createNameRegistrar } from '../registry/scope';
import { createUserCvars } from '../registry/user-cvars';
import { createWatches } from '../registry/watches';
import { createClock } from '../shell/clock';
import { createDispatch } from '../shell/dispatch';
import { createGuard } from '../shell/guard';
import { createJobs } from '../shell/jobs';
import { createRunner } from '../shell/runner';
import type { Settings } from './options';
import type { ExecuteOptions } from './view';

/** Makes the parts of a console, and hands each the few others that it needs. */
export function createParts({
  release,
  autoFrames,
  maxLines,
  maxBytes,
  storage,
  storageKey,
  files,
  now,
  verify,
}: Settings) {
  const store = createLogStore(maxLines, maxBytes, now);
  const { log, report, format } = store;
  const say = (message: LogMessage) => log.write({ channel: 'console', ...message });
  const warn = (text: string) => say({ text, level: 'warn' });
  const events = createEvents(report);
  const update = createFrameTask(() => events.emit('update', undefined));
  const onChange = () => void (events.heard('update') && update.request());

  const user = (): Actor => session.actor();
  const cheats = (): boolean => cheatsEntry(names)?.value === true;
  const secrets = createSecrets();
  const saved = createSaved(storage, storageKey, warn);
  const lines = createHistory(saved, secrets, onChange);
  const aliases = createTable(saved, 'aliases', (_, addedOrRemoved) =>
    addedOrRemoved ? names.changed() : onChange(),
  );
  const bindTable = createTable(saved, 'binds', (key) => (keys.onRebound(key), onChange()));

  const names = createNames(aliases.live, onChange);
  const archive = createArchive(saved);
  const changes = createChanges({ archive, events, say, user, onChange });
  const adoption = createAdoption({ archive, changes, cheats, user, warn });
  const onSecret = (key: string) => (secrets.names.add(key), lines.forget(key));
  const registry = createRegistry({
    names,
    changes,
    adoption,
    report,
    secrets: secrets.names,
    onSecret,
    onLeave: (key) => keys.endAction(key),
  });
  const userCvars = createUserCvars(names, saved, secrets);
  const catalog = createCatalog(
    names,
    (key) => secrets.mask(aliases.live.get(key)!.body),
    (entry, actor) => whyLocked(entry, actor, cheats()),
  );
  const flags = createFlagTable();
  const watches = createWatches((name) => catalog.find(name, user())?.value, onChange);

  const jobs = createJobs();
  const clock = createClock(autoFrames);
  const guard = createGuard({ names, changes, events, secrets, cheats });
  const runner = createRunner({
    jobs,
    user,
    format,
    isRawLine: names.isRawLine,
    dispatch: (...args): void => shell.dispatch(...args),
    show(message, actor) {
      const output: LogMessage = { channel: 'console', kind: 'output', ...message };
      if (isOutsider(actor)) actor.peer!.print?.(output);
      else store.add(output);
    },
  });
  const shell = createDispatch({
    runner,
    events,
    format,
    names,
    aliases,
    guard,
    secrets,
    jobs,
    describeCvar: (cvar, out) => explain(cvar.name, out, { catalog, guard, flags }),
  });
  const keys = createBinds({ table: bindTable, runner, secrets, user, cheats, exists: names.find });
  const complete = createCompleter(names, catalog);

  function execute(
    text: string,
    actor: Actor,
    origin: Origin,
    { signal, editor, file }: ExecuteOptions = {},
  ) {
    if (editor) origin = { ...origin, kind: 'editor' };
    if (file) origin = { ...origin, kind: 'file', file };
    return runner.start(file ?? String(text), { actor, origin, signal }, (run, context) =>
      run.include(String(text), context, !!file),
    );
  }

  const session = createSession({
    release,
    verify,
    now,
    onLeave() {
      keys.binds.releaseAll();
      runner.cancelAll((job) => !job.actor.peer);
      endCheats();
    },
    onAsked(name, refusal) {
      const { access } = user();
      if (refusal) warn(refusal);
      else adoption.retryStored(names.cvars());
      if (release)
        events.emit('audit', {
          name,
          argv: [],
          origin: { kind: 'code' },
          access,
          allowed: !refusal,
        });
      onChange();
    },
  });

  const builtIns = createNameRegistrar(registry, names.builtIn);
  const endCheats = createCheats(builtIns, { names, registry, changes, adoption });

  return {
    store,
    log,
    say,
    format,
    events,
    update,
    onChange,
    secrets,
    saved,
    aliases,
    bindTable,
    names,
    changes,
    adoption,
    registry,
    userCvars,
    catalog,
    flags,
    watches,
    jobs,
    clock,
    guard,
    runner,
    complete,
    execute,
    session,
    user,
    builtIns,
    files,
    now,
    history: lines.history,
    binds: keys.binds,
    perform: shell.perform,
    stored: storageFiles(storage, storageKey),
  };
}
export type Parts = ReturnType<typeof createParts>;
