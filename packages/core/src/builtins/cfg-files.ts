// Reading, running and writing files for a statement. Each is synchronous for as long as the source is.
import type { CommandOutput } from '../commands/command';
import type { CfgFolder } from '../files/cfg-folder';
import { decodeCfg } from '../files/decode';
import { hasExtension, resolvePath, withCfg } from '../files/paths';
import type { FileSource } from '../files/source';
import { messageOf } from '../inspect/message-of';
import { andThen } from '../platform/maybe-async';
import { actorOf, Call } from '../shell/call';
import { Refusal } from '../shell/errors';
import { calledFrom } from '../shell/frame';
import { cite } from '../syntax/quote';

interface Place {
  source: FileSource;
  name: string;
}

type OnRead = (found: { name: string; text: string } | undefined) => void;

/** How `condump`'s text starts. Anyone may have written a log's lines, so it is never run, whatever its name. */
const LOG_START = /^\[[-+.\de]+\] /;

export const refusing = (action: string) => (error: unknown) => {
  throw new Refusal(`Cannot ${action}: ${messageOf(error)}.`);
};

function readFrom([place, ...others]: Place[], out: CommandOutput, onRead: OnRead): unknown {
  if (!place) return onRead(undefined);
  const { source, name } = place;
  const fail = refusing(`read ${name}`);
  return andThen(
    () => source.read(name, { signal: out.signal }),
    (content) => {
      if (content == null) return readFrom(others, out, onRead);
      return andThen(
        () => decodeCfg(content),
        (text) => onRead({ name, text }),
        fail,
      );
    },
    fail,
  );
}

/** Reads the first of `names` that there is. */
export function readFirst(
  folder: CfgFolder,
  names: readonly string[],
  out: CommandOutput,
  onRead: OnRead,
) {
  const sources = actorOf(out).defaults ? [folder.games] : folder.sources;
  const places = sources.flatMap((source) => names.map((name) => ({ source, name })));
  return readFrom(places, out, onRead);
}

export function pathOf(typed: string): string {
  const path = resolvePath(typed);
  if (!path) throw new Refusal(`${cite(typed)} is not a file inside the cfg folder.`);
  return path;
}

/** The files that a typed name may stand for, since it may lack its `.cfg`. */
export function namesFor(typed: string): string[] {
  const path = pathOf(typed);
  return [...new Set(hasExtension(path) ? [path, withCfg(path)] : [withCfg(path)])];
}

export function checkRunnable(name: string, text: string) {
  if (LOG_START.test(text)) throw new Refusal(`${name} is a saved log, so it cannot be run.`);
}

export function includeFile(
  name: string,
  text: string,
  out: CommandOutput,
  context = calledFrom(Call.contextOf(out)),
) {
  checkRunnable(name, text);
  const origin = { ...context.origin, kind: 'file', file: name } as const;
  Call.runOf(out).include(text, { ...context, origin }, { isFile: true });
}

/** Gives what `done` returns, once it is written. */
export const writeFile = (folder: CfgFolder, name: string, text: string, done: () => string) =>
  andThen(() => folder.write(name, text), done, refusing(`write ${name}`));
