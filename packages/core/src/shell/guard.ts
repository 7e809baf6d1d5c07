import { accessNeeded, type Gated, whyLocked, whyUnseen } from '../access/gate';
import { scrub } from '../access/scrub';
import type { Secrets } from '../access/secrets';
import type { CommandOutput } from '../commands/command';
import type { CvarEntry } from '../cvars/entry';
import type { Events } from '../events/events';
import { messageOf } from '../inspect/message-of';
import type { Entry, Names } from '../names/names';
import { cite } from '../syntax/quote';
import type { Edits } from '../tuning/edits';
import { didYouMean } from '../values/nearest';
import { actorOf, Call } from './call';
import type { Effects } from './effects';
import { Refusal } from './errors';

interface Needs {
  names: Names;
  edits: Edits;
  events: Events;
  secrets: Secrets;
  effects: Effects;
}

/** Takes statements to the gate, and keeps the audit trail. Each function throws a `Refusal`. */
export function createGuard({ names, edits, events, secrets, effects }: Needs) {
  function audit(target: Gated, typed: readonly string[], out: CommandOutput, allowed: boolean) {
    const { actor, origin, secrets: hidden } = Call.contextOf(out);
    const { access } = actor;
    if (access === 'developer' || (allowed && accessNeeded(target) !== 'cheat')) return;
    const { name } = target;
    const argv = secrets.maskArguments(name, typed).map((word) => scrub(word, hidden));
    events.emit('audit', { name, argv, origin, access, allowed });
  }

  function unknown(name: string, out: CommandOutput): Refusal {
    const known = Call.runOf(out).job.budget.chargeGuess() ? names.listed(actorOf(out)) : [];
    const guess = didYouMean(
      name,
      known.map((entry) => entry.name),
    );
    return new Refusal(`Unknown command or cvar ${cite(name)}.${guess}`);
  }

  /** The entry of a name that the caller may at least look at. */
  function see(name: string, out: CommandOutput): Entry {
    const entry = names.find(name, actorOf(out));
    if (!entry) throw unknown(name, out);
    const refusal = whyUnseen(entry, actorOf(out));
    if (!refusal) return entry;
    audit(entry, [], out, false);
    throw new Refusal(refusal);
  }

  function seeCvar(name: string, out: CommandOutput): CvarEntry {
    const entry = see(name, out);
    if (entry.kind === 'cvar') return entry;
    throw new Refusal(
      `${entry.name} is ${entry.kind === 'alias' ? 'an alias' : 'a command'}, not a cvar.`,
    );
  }

  function pass(target: Gated, argv: readonly string[], out: CommandOutput) {
    const refusal = whyLocked(target, actorOf(out), names.cheatsAreOn());
    audit(target, argv, out, !refusal);
    if (refusal) throw new Refusal(refusal);
  }

  /** `undefined` resets it. `seta` saves it whatever its flags. */
  function set(cvar: CvarEntry, text: string | undefined, out: CommandOutput, seta = false) {
    pass(cvar, text === undefined ? [] : [text], out);
    const { actor, origin, gesture } = Call.contextOf(out);
    try {
      edits.makeWay(cvar, actor.peer, gesture);
      effects.change(cvar, text, out, () =>
        edits.request(cvar, text, { actor, origin, seta, warn: out.warn }, gesture),
      );
    } catch (error) {
      throw new Refusal(messageOf(error));
    }
  }

  return { see, seeCvar, pass, set };
}
export type Guard = ReturnType<typeof createGuard>;
