import type { CommandOutput } from '../commands/command';
import type { Events } from '../events/events';
import type { CfgFolder } from '../files/cfg-folder';
import { decodeCfg } from '../files/decode';
import { hasExtension, resolvePath, withCfg } from '../files/paths';
import type { FileSource } from '../files/source';
import { messageOf } from '../inspect/message-of';
import type { Log } from '../log/log';
import { andThen } from '../platform/maybe-async';
import { actorOf, Call } from '../shell/call';
import { Refusal } from '../shell/errors';
import { calledFrom } from '../shell/frame';
import { cite } from '../syntax/quote';
import { t } from '../values/types';
import { type ConfigSources, writeConfig } from './config';
import type { Define } from './define';

interface Needs extends ConfigSources {
  folder: CfgFolder;
  events: Events;
  log: Log;
}

interface Place {
  source: FileSource;
  name: string;
}

/** How `condump`'s text starts. Anyone may have written a log's lines, so it is never run, whatever its name. */
const LOG_START = /^\[[-+.\de]+\] /;

function pathOf(typed: string): string {
  const path = resolvePath(typed);
  if (!path) throw new Refusal(`${cite(typed)} is not a file inside the cfg folder.`);
  return path;
}

const refusing = (action: string) => (error: unknown) => {
  throw new Refusal(`Cannot ${action}: ${messageOf(error)}.`);
};

function include(name: string, text: string, out: CommandOutput) {
  if (LOG_START.test(text)) throw new Refusal(`${name} is a saved log, so it cannot be run.`);
  const context = calledFrom(Call.contextOf(out));
  const origin = { ...context.origin, kind: 'file', file: name } as const;
  Call.runOf(out).include(text, { ...context, origin }, { isFile: true });
}

/** Runs the file of the first place that has one. Synchronous for as long as the sources are. */
function runFirst([place, ...others]: Place[], out: CommandOutput, onNone: () => void): unknown {
  if (!place) return onNone();
  const { source, name } = place;
  const fail = refusing(`read ${name}`);
  return andThen(
    () => source.read(name, { signal: out.signal }),
    (content) => {
      if (content == null) return runFirst(others, out, onNone);
      return andThen(
        () => decodeCfg(content),
        (text) => include(name, text, out),
        fail,
      );
    },
    fail,
  );
}

export function defineFiles(define: Define, needs: Needs) {
  const { folder, events, log } = needs;
  const file = t.string({ complete: folder.list });

  function exec(typed: string, out: CommandOutput, required: boolean): unknown {
    const path = pathOf(typed);
    const names = [...new Set(hasExtension(path) ? [path, withCfg(path)] : [withCfg(path)])];
    const sources = actorOf(out).defaults ? [folder.games] : folder.sources;
    const places = sources.flatMap((source) => names.map((name) => ({ source, name })));
    return runFirst(places, out, () => {
      if (required) throw new Refusal(`${names[0]} was not found.`);
    });
  }

  const write = (name: string, text: string, done: string) =>
    andThen(
      () => folder.write(name, text),
      () => done,
      refusing(`write ${name}`),
    );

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
      return write(name, text, `Wrote ${name}.`);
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
        return write(name, text, `Saved the log as ${name}.`);
      // A view downloads it instead: a log would fill the storage that settings need.
      events.emit('file', { name, text, stored: false });
      return `The log is ready as ${name}.`;
    },
  });
}
