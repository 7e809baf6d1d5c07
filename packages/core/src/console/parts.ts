import { createFlagTable } from '../access/flag-table';
import { createSecrets } from '../access/secrets';
import { createSession } from '../access/session';
import { createBindKeys } from '../binds/bind-keys';
import { createBinds } from '../binds/binds';
import { createComparisons } from '../builtins/assert';
import { createInterpreter } from '../builtins/interpreter';
import { defineDeadZone } from '../builtins/settings';
import { createCatalog } from '../catalog/catalog';
import { createCompleter } from '../complete/complete';
import { createAdoption } from '../cvars/adoption';
import { createArchive } from '../cvars/archive';
import { createChanges } from '../cvars/changes';
import { createSavedValues } from '../cvars/saved-values';
import { createServerValues } from '../cvars/server-values';
import { createVetting } from '../cvars/vetting';
import { createWriter } from '../cvars/writer';
import { createEvents } from '../events/events';
import { createUpdates } from '../events/updates';
import { createCfgFolder } from '../files/cfg-folder';
import { createUploads } from '../files/uploads';
import { createHistory } from '../history/history';
import type { LogMessage } from '../log/entry';
import { createLogStore } from '../log/store';
import { createNames } from '../names/names';
import { createSaved } from '../persist/saved';
import { createTable } from '../persist/table';
import { createPlacing } from '../registration/placing';
import { createCheats } from '../registry/cheats';
import { createCommandRegistry } from '../registry/command-registry';
import { createCvarRegistry } from '../registry/cvar-registry';
import { createMadeCvars } from '../registry/made-cvars';
import { createNameRegistrar, YIELDING } from '../registry/name-registrar';
import { createSetAside } from '../registry/set-aside';
import { createClock } from '../shell/clock';
import { createCodeTimers } from '../shell/code-timers';
import { createCountdowns } from '../shell/countdowns';
import { createDispatch } from '../shell/dispatch';
import { createEffects } from '../shell/effects';
import { createExplainer } from '../shell/explain';
import { createGuard } from '../shell/guard';
import { createJobs } from '../shell/jobs';
import { createPerformer } from '../shell/perform';
import { createRunner } from '../shell/runner';
import { showingIn } from '../shell/show';
import { createTimers } from '../shell/timers';
import { createEdits } from '../tuning/edits';
import { createPins } from '../tuning/pins';
import { createWatches } from '../watches/watches';
import { createDisclosure } from './disclosure';
import type { Settings } from './options';

/** Makes the parts of a console from the ground up. Each takes only parts that stand above it here. */
export function createParts(settings: Settings) {
  const { storage, storageKey, release, now } = settings;

  // The log and the events.
  const store = createLogStore(settings.maxLines, settings.maxBytes, now);
  const { log, report, format } = store;
  const say = (message: LogMessage) => log.write({ channel: 'console', ...message });
  const warn = (text: string) => say({ text, level: 'warn' });
  const events = createEvents(report);
  const updates = createUpdates(events);
  const onChange = updates.request;

  // Who is here, what they saved, and what names there are.
  const session = createSession(settings);
  const user = session.actor;
  const flags = createFlagTable(onChange);
  const saved = createSaved(storage, storageKey, warn);
  const folder = createCfgFolder(settings.files, storage, storageKey);
  const uploads = createUploads();
  const aliases = createTable(saved, 'aliases');
  const bindTable = createTable(saved, 'binds');
  const names = createNames(aliases, onChange);
  const secrets = createSecrets(names);
  const history = createHistory(saved, secrets, onChange);

  // The values of cvars.
  const writer = createWriter({ events, secrets, say, user, onChange });
  const archive = createArchive(saved);
  const changes = createChanges({ archive, writer, say });
  const vetting = createVetting({ cheats: names.cheatsAreOn, warn });
  const savedValues = createSavedValues({ archive, changes, vetting, user });
  const serverValues = createServerValues({ vetting, writer });
  const adopt = createAdoption({ archive, savedValues, serverValues, vetting, writer });

  // Registering names.
  const cvars = createCvarRegistry({ names, changes, adopt, secrets, report });
  const commands = createCommandRegistry({ names, secrets });
  const madeCvars = createMadeCvars({ names, archive, saved, secrets });
  const orderOf = createPlacing();
  const hostNames = createNameRegistrar({ cvars, commands, orderOf }, names.host);
  const builtIns = createNameRegistrar({ cvars, commands, orderOf }, names.builtIn);
  const yieldingNames = createNameRegistrar({ cvars, commands, orderOf }, names.yielding, YIELDING);
  const cheats = createCheats({ builtIns, names, cvars, archive, savedValues, writer });

  // Looking at them.
  const catalog = createCatalog({ names, aliases, secrets, release });
  const watches = createWatches({ showValue: catalog.showValue, orderOf, onChange });
  const pins = createPins({ names, catalog, watches, saved, user, onChange });
  const complete = createCompleter(names, catalog);
  const disclosure = createDisclosure({ names, cvars, secrets, aliases, bindTable, user });

  // Running statements.
  const jobs = createJobs();
  const clock = createClock(settings.autoFrames);
  const effects = createEffects({ names, secrets, report });
  const edits = createEdits({ changes, writer, archive, onCutShort: effects.endOfDrag });
  const aside = createSetAside({ names, cvars, madeCvars, archive, writer, edits, adopt });
  const guard = createGuard({ names, edits, events, secrets, effects });
  const explain = createExplainer({ catalog, flags });
  const perform = createPerformer({ events, format, secrets, jobs });
  const dispatch = createDispatch({ names, aliases, guard, perform, explain, effects });
  const show = showingIn(store.add);
  const runner = createRunner({
    jobs,
    user,
    effects,
    format,
    isRawLine: names.isRawLine,
    dispatch,
    show,
  });
  const countdowns = createCountdowns(clock, now);
  const timers = createTimers({ countdowns, jobs, runner, user });
  const comparisons = createComparisons({ watches, names, guard, redact: disclosure.redact });
  const deadZone = defineDeadZone(yieldingNames);
  const codeTimers = createCodeTimers(countdowns, timers.startForCode, report, effects.asGame);
  const interpreter = createInterpreter({ guard, perform, effects });
  const bindKeys = createBindKeys(bindTable);
  const binds = createBinds({
    table: bindTable,
    bindKeys,
    runner,
    secrets,
    user,
    names,
    commands,
    aliases,
    deadZone: () => deadZone.value,
    onChange,
  });

  return {
    release,
    now,
    store,
    log,
    say,
    warn,
    events,
    updates,
    session,
    user,
    flags,
    saved,
    folder,
    uploads,
    aliases,
    bindTable,
    names,
    secrets,
    history,
    archive,
    changes,
    savedValues,
    serverValues,
    cvars,
    madeCvars,
    hostNames,
    builtIns,
    yieldingNames,
    cheats,
    catalog,
    watches,
    pins,
    edits,
    aside,
    effects,
    complete,
    disclosure,
    comparisons,
    jobs,
    clock,
    countdowns,
    timers,
    codeTimers,
    guard,
    explain,
    runner,
    interpreter,
    bindKeys,
    binds,
  };
}
export type Parts = ReturnType<typeof createParts>;
