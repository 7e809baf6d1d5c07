import type { CommandOutput } from '../commands/command';
import type { Events } from '../events/events';
import type { CfgFolder } from '../files/cfg-folder';
import { withCfg } from '../files/paths';
import type { Log } from '../log/log';
import { actorOf } from '../shell/call';
import { Refusal } from '../shell/errors';
import { t } from '../values/types';
import { includeFile, namesFor, pathOf, readFirst, writeFile } from './cfg-files';
import { type ConfigSources, writeConfig } from './config';
import type { Define } from './define';

interface Needs extends ConfigSources {
  folder: CfgFolder;
  events: Events;
  log: Log;
}

export function defineFiles(define: Define, needs: Needs) {
  const { folder, events, log } = needs;
  const file = t.string({ complete: folder.list });

  function exec(typed: string, out: CommandOutput, required: boolean): unknown {
    const names = namesFor(typed);
    return readFirst(folder, names, out, (found) => {
      if (found) includeFile(found.name, found.text, out);
      else if (required) throw new Refusal(`${names[0]} was not found.`);
    });
  }

  define('exec', {
    help: 'Run a cfg file',
    local: true,
    args: { file },
    run: (args, out) => exec(args.file, out, true),
  });
  define('execifexists', {
    help: 'Run a cfg file if there is one',
    local: true,
    args: { file },
    run: (args, out) => exec(args.file, out, false),
  });
  define('host_writeconfig', {
    help: 'Write the binds, aliases and saved cvars to a cfg file',
    local: true,
    args: { file: { ...file, default: 'config.cfg' } },
    run(args, out) {
      const name = withCfg(pathOf(args.file));
      const actor = actorOf(out);
      const text = writeConfig(needs, actor);
      // Offered first, so that the user can have it even where storage is full.
      if (!actor.peer) events.emit('file', { name, text, stored: true });
      return writeFile(folder, name, text, () => `Wrote ${name}.`);
    },
  });
  define('condump', {
    help: 'Save the log as a file',
    local: true,
    args: { file: t.string({ default: 'condump.txt' }) },
    run(args, out) {
      const name = pathOf(args.file);
      if (/\.cfg$/i.test(name))
        throw new Refusal('A log cannot be saved as a cfg file. Use a name that ends in .txt.');
      const text = log.text();
      if (actorOf(out).peer || !events.heard('file'))
        return writeFile(folder, name, text, () => `Saved the log as ${name}.`);
      // A view downloads it instead: a log would fill the storage that settings need.
      events.emit('file', { name, text, stored: false });
      return `The log is ready as ${name}.`;
    },
  });
}
