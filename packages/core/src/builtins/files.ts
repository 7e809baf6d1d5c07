import type { Events } from '../events/events';
import { messageOf } from '../inspect/message-of';
import { decodeCfg } from '../files/decode';
import { hasExtension, resolvePath, withCfg } from '../files/paths';
import type { FileSource } from '../files/sources';
import type { Log } from '../log/log';
import type { CommandOutput } from '../registry/specs';
import { Call } from '../shell/call';
import { isThenable } from '../shell/dispatch';
import { Refusal } from '../shell/guard';
import { cite } from '../syntax/quote';
import { t } from '../values/types';
import { type ConfigSources, writeConfig } from './config';
import { type Define, LOCAL } from './define';

interface Needs extends ConfigSources {
  files: FileSource | undefined;
  /** Takes the files that `files` cannot. */
  stored: Required<FileSource>;
  events: Events;
  log: Log;
}

/** Goes on at once with a plain value, so that a file in memory runs synchronously. */
function after<T>(
  get: () => T | PromiseLike<T>,
  next: (value: T) => unknown,
  fail: (error: unknown) => never,
) {
  let value;
  try {
    value = get();
  } catch (error) {
    fail(error);
  }
  return isThenable(value) ? (value as PromiseLike<T>).then(next, fail) : next(value as T);
}

function pathOf(typed: string): string {
  const path = resolvePath(typed);
  if (!path) throw new Refusal(`${cite(typed)} is not a file inside the cfg folder.`);
  return path;
}

const refuse = (action: string) => (error: unknown) => {
  throw new Refusal(`Cannot ${action}: ${messageOf(error)}.`);
};

export function defineFiles(define: Define, needs: Needs) {
  const { files, stored, events, log } = needs;
  const sources = files?.write ? [files] : files ? [stored, files] : [stored];
  const target = files?.write ? files : stored;
  const file = t.string({
    complete: () => sources.flatMap((source) => [...(source.list?.() ?? [])]),
  });

  function exec(typed: string, out: CommandOutput, required: boolean): unknown {
    const { run, actor, origin, depth } = Call.inside(out);
    const path = pathOf(typed);
    const paths = new Set(hasExtension(path) ? [path, withCfg(path)] : [withCfg(path)]);
    // A player's own file cannot stand in for the game's defaults.
    const places = (actor.defaults ? sources.slice(-1) : sources).flatMap((source) =>
      [...paths].map((name) => ({ source, name })),
    );
    function tryNext(): unknown {
      const place = places.shift();
      if (!place && required) throw new Refusal(`${[...paths][0]} was not found.`);
      if (!place) return undefined;
      const fail = refuse(`read ${place.name}`);
      const include = (text: string) =>
        void run.include(
          text,
          { actor, depth: depth + 1, origin: { ...origin, kind: 'file', file: place.name } },
          true,
        );
      return after(
        () => place.source.read(place.name),
        (content) => (content == null ? tryNext() : after(() => decodeCfg(content), include, fail)),
        fail,
      );
    }
    return tryNext();
  }

  const write = (name: string, text: string, done: () => string) =>
    after(() => target.write!(name, text), done, refuse(`write ${name}`));

  define('exec', 'Run a cfg file', { file }, (args, out) => exec(args.file, out, true), LOCAL);
  define(
    'execifexists',
    'Run a cfg file if there is one',
    { file },
    (args, out) => exec(args.file, out, false),
    LOCAL,
  );
  define(
    'host_writeconfig',
    'Write the binds, aliases and saved cvars to a cfg file',
    { file: { ...file, default: 'config.cfg' } },
    (args, out) => {
      const name = withCfg(pathOf(args.file));
      const { actor } = Call.inside(out);
      const text = writeConfig(needs, actor);
      // Offered first, so that the user can have it even where storage is full.
      if (!actor.peer) events.emit('file', { name, text, stored: true });
      return write(name, text, () => `Wrote ${name}.`);
    },
    LOCAL,
  );
  define(
    'condump',
    'Save the log as a file',
    { file: t.string({ default: 'condump.txt' }) },
    (args, out) => {
      const name = pathOf(args.file);
      // A log could hold statements that its reader never meant to run.
      if (/\.cfg$/i.test(name))
        throw new Refusal('A log cannot be saved as a cfg file. Use a name that ends in .txt.');
      const text = log.text();
      const done = () => `Saved the log as ${name}.`;
      // A view downloads it instead: a log would fill the storage that settings need.
      if (Call.inside(out).actor.peer || !events.heard('file')) return write(name, text, done);
      events.emit('file', { name, text, stored: false });
      return done();
    },
    LOCAL,
  );
}
