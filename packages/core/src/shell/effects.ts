import type { Actor, Author, Origin } from '../access/actor';
import type { Secrets } from '../access/secrets';
import type { CommandOutput } from '../commands/command';
import type { CvarEntry } from '../cvars/entry';
import { type Names, qualify } from '../names/names';
import { createListeners, type Report } from '../platform/listeners';
import { quote } from '../syntax/quote';
import { Call } from './call';
import { Refusal } from './errors';
import type { Context } from './frame';

/** What a statement is about to do to the game: set a cvar, or run one of the game's commands. */
export interface Effect {
  /** For a tool's name, as `tilde.<name>`. */
  name: string;
  /**
   * One line that does the same, with no more authority, whatever the aliases, files and undo
   * history are. Absent if it would hold a secret, or code of several lines.
   */
  text?: string;
  origin: Origin;
  /** The game's own code set it off, and so would again. */
  byGame: boolean;
  /** The name that `con.forTools.cfg.run` was given, if it runs under that. */
  script?: string;
  /** Keeps it from happening. With a reason, the statement fails. */
  prevent(reason?: string): void;
  /** Calls `listener` if it fails, now or later. */
  onFail(listener: () => void): void;
}

/** A cvar or a command, as far as writing a statement for it needs. */
export interface Target {
  name: string;
  spec?: { rawLine?: boolean; yields?: boolean };
}

type Doer = Pick<Context, 'actor' | 'origin'>;

interface Needs {
  names: Names;
  secrets: Secrets;
  report: Report;
}

export const fullNameOf = ({ name, spec }: Target) => (spec?.yields ? qualify(name) : name);

/** A statement that has no more authority than its author, whatever lines are around it. */
export const authored = (text: string, author: Author | undefined) =>
  author ? `tilde.as ${author} ${quote(text)}` : text;

/** Tells listeners what statements do to the game, and knows when the game's own code is running. */
export function createEffects({ names, secrets, report }: Needs) {
  const listeners = createListeners<[Effect]>((error) => report('An effect listener', error));
  let gameDepth = 0;

  function asGame<Result>(work: () => Result): Result {
    gameDepth++;
    try {
      return work();
    } finally {
      gameDepth--;
    }
  }

  function statementOf({ name, spec }: Target, argv: readonly string[]) {
    if (secrets.has(name) || secrets.inArguments(name, argv).length) return undefined;
    const isHidden = spec?.yields && names.host.has(name.toLowerCase());
    const words = spec?.rawLine ? argv : argv.map(quote);
    const text = [isHidden ? qualify(name) : name, ...words].join(' ');
    return /[\r\n]/.test(text) ? undefined : text;
  }

  const assignmentOf = (cvar: CvarEntry, value: string) =>
    cvar.isSecret(value) ? undefined : statementOf(cvar, [value]);

  const isHeard = (cvar: CvarEntry) =>
    listeners.size > 0 && cvar.isGamesSetting && !cvar.spec.madeBySet;

  /** Only `onCommit` can tell a drag from as many changes. */
  const mindsDrags = (cvar: CvarEntry) => cvar.specs.some((spec) => spec.committers);

  const effectOf = (target: Target, text: string | undefined, { actor, origin }: Doer): Effect => ({
    name: fullNameOf(target),
    text: text && authored(text, actor.author),
    origin,
    byGame: !!actor.byGame,
    script: actor.script,
    prevent() {},
    onFail() {},
  });

  /** Returns whether it is to go ahead. */
  function tell(
    target: Target,
    text: string | undefined,
    out: CommandOutput,
    onFail: Effect['onFail'],
  ): boolean {
    const context = Call.contextOf(out);
    const effect = effectOf(target, context.secrets.length ? undefined : text, context);
    let prevented: { reason?: string } | undefined;
    effect.prevent = (reason) => {
      prevented = { reason };
    };
    effect.onFail = onFail;
    listeners.call(effect);
    if (prevented?.reason) throw new Refusal(prevented.reason);
    return !prevented;
  }

  return {
    listen: listeners.add,
    asGame,

    /** The actor of a job that starts now. A key is the user's, even where the game's loop reports it. */
    starter: (actor: Actor, { kind }: Origin): Actor =>
      gameDepth && (kind === 'execute' || kind === 'file') ? { ...actor, byGame: true } : actor,

    /** Runs a command that acts on the game. All that it executes, now or later, is the game's doing. */
    command(target: Target, out: CommandOutput, work: () => unknown): unknown {
      if (!listeners.size) return work();
      const onFail = (listener: () => void) => Call.onFail(out, listener);
      if (!tell(target, statementOf(target, out.argv), out, onFail)) return undefined;
      Call.handToGame(out);
      return asGame(work);
    },

    /** Sets a cvar, or with no text resets it. */
    change(cvar: CvarEntry, given: string | undefined, out: CommandOutput, work: () => void) {
      if (!isHeard(cvar)) return work();
      const plain = assignmentOf(cvar, given ?? cvar.format(cvar.usersDefault));
      const isDrag = Call.contextOf(out).gesture?.kind === 'move' && mindsDrags(cvar);
      const text = plain && isDrag ? `tilde.drag ${plain}` : plain;
      // One statement may make many changes, and each fails alone.
      const failListeners: (() => void)[] = [];
      try {
        if (tell(cvar, text, out, (listener) => failListeners.push(listener))) asGame(work);
      } catch (error) {
        for (const listener of failListeners) listener();
        throw error;
      }
    },

    /** A drag that is cut short does what setting the value that it has reached would do. */
    endOfDrag(cvar: CvarEntry, dragger: Doer, end: () => void) {
      if (isHeard(cvar) && mindsDrags(cvar)) {
        const value = cvar.format(cvar.pending?.value ?? cvar.readOrLast());
        listeners.call(effectOf(cvar, assignmentOf(cvar, value), dragger));
      }
      asGame(end);
    },
  };
}
export type Effects = ReturnType<typeof createEffects>;
