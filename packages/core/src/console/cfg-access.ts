import type { Author } from '../access/actor';
import { joinAuthored } from '../access/author-marks';
import { FCVAR } from '../access/flags';
import { whyUnseen } from '../access/gate';
import { checkRunnable, namesFor, pathOf, readFirst, writeFile } from '../builtins/cfg-files';
import type { CommandOutput, ExecuteResult } from '../commands/command';
import type { CvarEntry } from '../cvars/entry';
import { usersChoice } from '../cvars/layers';
import { withCfg } from '../files/paths';
import type { CancelSignal } from '../platform/globals';
import { actorOf, Call } from '../shell/call';
import { authored, fullNameOf } from '../shell/effects';
import { quote } from '../syntax/quote';
import { tunedText } from '../tuning/tuned';
import type { Parts } from './parts';

/** A cfg file. */
export interface CfgFile {
  name: string;
  text: string;
}

/** A cvar's name, and the statement that sets it. */
interface Change {
  name: string;
  text: string;
}

/** Cfg files for a tool's command, each at the access of the `out` that it is given. */
export interface CfgAccess {
  /** The name that a typed one is stored under. Throws if it leads outside the cfg folder. */
  nameOf(typed: string): string;
  /** The names to suggest. */
  list(): string[];
  /** What a peer has uploaded under this name, or else `unstored` if it is meant, or what `exec` would read. */
  read(typed: string, out: CommandOutput, unstored?: CfgFile): Promise<CfgFile | undefined>;
  /** A text with a mark that keeps it to the authority of the caller, if that is a peer. */
  sign(text: string, out: CommandOutput): string;
  /** Stores a file where `exec` finds it. Rejects if that fails. */
  write(file: CfgFile): Promise<unknown>;
  /** Sends the `file` event, which a view offers as a download. */
  offer(file: CfgFile, stored: boolean): void;
  /**
   * Runs a text as a script: it stops at the first error, no alias hides a tool's name from it, and
   * it leaves no steps to undo. `line` is the last that ran. `signal` cancels the caller's job.
   */
  run(
    file: CfgFile,
    out: CommandOutput,
    signal?: CancelSignal,
  ): Promise<ExecuteResult & { line: number }>;
  /** The statements that take the game's cvars from their defaults to what the user has. No secrets. */
  changes(out: CommandOutput): Change[];
}

type Needs = Pick<Parts, 'folder' | 'uploads' | 'events' | 'names' | 'cvars' | 'saved' | 'edits'>;

export function createCfgAccess(needs: Needs): CfgAccess {
  const { folder, uploads, events, names, cvars, saved, edits } = needs;

  /** With `set`, a value waits for a cvar that is not registered yet, such as a scene's. */
  const assignment = (name: string, value: string, author: Author | undefined): Change => ({
    name,
    text: authored(`set ${name} ${quote(value)}`, author),
  });

  function changeOf(cvar: CvarEntry): Change[] {
    const text = tunedText(cvar);
    const isEndedCheat = cvar.flags & FCVAR.CHEAT && !names.cheatsAreOn();
    if (text === undefined || isEndedCheat || cvar.spec.madeBySet) return [];
    const author = usersChoice(cvar.layers)?.actor?.author;
    return [assignment(fullNameOf(cvar), text, author)];
  }

  /** The saved values of cvars that the game has yet to register. Their flags are not known. */
  function awaited(): Change[] {
    const known = new Set(cvars.all().map(({ id }) => id));
    return [...saved.state.cvars]
      .filter(([id]) => !known.has(id) && !/^(con_|tilde\.)/.test(id) && quote(id) === id)
      .map(([id, text]) => assignment(id, text, saved.authorOf('cvars', id)));
  }

  return {
    nameOf: (typed) => withCfg(pathOf(typed)),
    list: folder.list,
    async read(typed, out, unstored) {
      const text = uploads.take(actorOf(out), typed);
      if (text !== undefined) return { name: typed, text };
      if (unstored && namesFor(typed).includes(unstored.name)) return unstored;
      let file: CfgFile | undefined;
      await readFirst(folder, namesFor(typed), out, (found) => {
        file = found;
      });
      return file;
    },
    sign: (text, out) => joinAuthored([{ text: text.trimEnd() }], actorOf(out).author),
    write: async ({ name, text }) => writeFile(folder, name, text, () => name),
    offer: (file, stored) => events.emit('file', { ...file, stored }),
    async run({ name, text }, out, signal) {
      checkRunnable(name, text);
      // Or the script's first change would be taken for the end of one.
      edits.endDrags();
      const run = Call.runOf(out);
      const caller = Call.contextOf(out);
      const actor = { ...caller.actor, script: name, byGame: false };
      const origin = { ...caller.origin, kind: 'file', file: name } as const;
      const cancel = () => run.job.cancel();
      let line = 0;
      signal?.addEventListener('abort', cancel);
      const result = await run.nest(text, { ...caller, actor, origin }, () => {}, {
        isFile: true,
        stopsAtError: true,
        onStatement(statement) {
          line = statement.line;
        },
      });
      signal?.removeEventListener('abort', cancel);
      return { ...result, line };
    },
    changes(out) {
      const actor = actorOf(out);
      const seen = cvars.all().filter((cvar) => cvar.canBeSetAside && !whyUnseen(cvar, actor));
      return [...seen.flatMap(changeOf), ...(actor.access === 'developer' ? awaited() : [])];
    },
  };
}
