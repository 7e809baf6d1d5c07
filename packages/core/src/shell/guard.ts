import type { Actor, Origin } from '../access/actor';
import { accessNeeded, type Gated, whyLocked, whyUnseen } from '../access/gate';
import type { Secrets } from '../access/secrets';
import type { Events } from '../events/events';
import type { Changes } from '../registry/changes';
import type { CvarEntry, Entry } from '../registry/entries';
import type { Names } from '../registry/names';
import type { CommandOutput } from '../registry/specs';
import { cite } from '../syntax/quote';
import { didYouMean } from '../values/nearest';
import { Call } from './call';

/** A file full of unknown names must not search all names for each. */
const MAX_GUESSES = 20;

/** An error whose message is complete as it stands. */
export class Refusal extends Error {}

interface Needs {
  names: Names;
  changes: Changes;
  events: Events;
  secrets: Secrets;
  cheats(): boolean;
}

/** Takes statements to the gate, and keeps the audit trail. Each function throws a `Refusal`. */
export function createGuard({ names, changes, events, secrets, cheats }: Needs) {
  function audit(
    target: Gated,
    argv: readonly string[],
    { access }: Actor,
    origin: Origin,
    refusal?: string,
  ) {
    if (access !== 'developer' && (refusal || accessNeeded(target) === 'cheat')) {
      const { name } = target;
      const masked = secrets.maskWords([name, ...argv]).slice(1);
      events.emit('audit', { name, argv: masked, origin, access, allowed: !refusal });
    }
    if (refusal) throw new Refusal(refusal);
  }

  /** The entry of a name that the caller may at least look at. */
  function see(name: string, out: CommandOutput): Entry {
    const { actor, origin, run } = Call.inside(out);
    const entry = names.find(name, actor);
    if (!entry) {
      const known = run.job.spent.unknownNames++ < MAX_GUESSES ? names.listed(actor) : [];
      const guess = didYouMean(
        name,
        known.map((entry) => entry.name),
      );
      throw new Refusal(`Unknown command or cvar ${cite(name)}.${guess}`);
    }
    const refusal = whyUnseen(entry, actor);
    if (refusal) audit(entry, [], actor, origin, refusal);
    return entry;
  }

  function seeCvar(name: string, out: CommandOutput): CvarEntry {
    const entry = see(name, out);
    if (entry.kind === 'cvar') return entry;
    throw new Refusal(
      `${entry.name} is ${entry.kind === 'alias' ? 'an alias' : 'a command'}, not a cvar.`,
    );
  }

  function pass(target: Gated, argv: readonly string[], out: CommandOutput) {
    const { actor, origin } = Call.inside(out);
    audit(target, argv, actor, origin, whyLocked(target, actor, cheats()));
  }

  /** `undefined` resets it. `keep` saves it whatever its flags. */
  function set(cvar: CvarEntry, text: string | undefined, out: CommandOutput, keep = false) {
    pass(cvar, text === undefined ? [] : [text], out);
    const { actor, origin } = Call.inside(out);
    const { kept } = cvar;
    cvar.kept ||= keep;
    try {
      changes.request(cvar, text, { actor, origin, warn: out.warn });
    } catch (error) {
      cvar.kept = kept;
      throw new Refusal((error as Error).message);
    }
  }

  return { see, seeCvar, pass, set };
}
export type Guard = ReturnType<typeof createGuard>;
