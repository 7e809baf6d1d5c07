import { type Actor, limitedBy } from '../access/actor';
import type { Names } from '../names/names';
import type { Table } from '../persist/table';
import type { Job } from '../shell/jobs';
import type { Runner, Start } from '../shell/runner';
import { quote } from '../syntax/quote';
import type { Statement } from '../syntax/reader';
import type { BindKeys } from './bind-keys';
import { chordsFor } from './chords';
import { keyName } from './keys';

export interface PressNeeds {
  table: Table;
  bindKeys: BindKeys;
  runner: Runner;
  user(): Actor;
  names: Names;
  /** Hears that a key which is still down has been ended. */
  onEndEarly(key: string): void;
}

interface Press {
  /** The key or chord whose body ran. */
  bound?: string;
  /** The statements that end its actions. */
  endings: Set<string>;
  actor: Actor;
  /** The keys that its body bound anew. A press that has some is a layer. */
  rebound: Set<string>;
  /** The endings of the layers that gave its key this bind. */
  inside: Set<string>;
  /** The `+x` and `-x` of the actions that the key holds by an amount, which its jobs leave out. */
  skips: ReadonlySet<string>;
}

const isInside = (press: Press, endings: Iterable<string>) =>
  [...endings].some((ending) => press.inside.has(ending));

/** The `-x` statement for a `+x` one, if there is such a name. */
function endingOf(
  { tokens: [name, ...args] }: Statement,
  exists: (name: string) => unknown,
): string | undefined {
  const opposite = '-' + name.text.slice(1).toLowerCase();
  if (!name.text.startsWith('+') || !exists(opposite)) return undefined;
  return [opposite, ...args.map((arg) => arg.text)].map(quote).join(' ');
}

/** The keys that count as pressed. Each runs its body, and at its release ends what that began. */
export function createPresses({ table, bindKeys, runner, user, names, onEndEarly }: PressNeeds) {
  const held = new Map<string, Press>();
  /** The unfinished jobs that presses and releases began. */
  const jobs = new Map<Job, Press>();

  function start(text: string, press: Press, hooks: Pick<Start, 'onStatement' | 'onEnd'> = {}) {
    let job: Job | undefined;
    const onEnd: Start['onEnd'] = (result) => {
      if (job) jobs.delete(job);
      hooks.onEnd?.(result);
    };
    const how = { actor: press.actor, origin: { kind: 'bind' }, onEnd } as const;
    void runner.startWith(text, how, (run, context) => {
      job = run.job;
      job.skips = press.skips;
      jobs.set(job, press);
      run.include(text, context, hooks);
    });
  }

  /** The bind with the most modifiers that are all held. */
  function resolve(typed: string): string | undefined {
    const key = keyName(typed);
    return chordsFor(key, (modifier) => held.has(modifier))
      .map((chord) => bindKeys.find(chord === key ? typed : chord))
      .find((bound) => bound !== undefined);
  }

  function end(state: Press) {
    const { endings } = state;
    const due = [...endings].filter(
      (ending) => ![...held.values()].some((other) => other.endings.has(ending)),
    );
    endings.clear();
    if (!due.length) return;
    // Inner layers end first, since each puts back what the one around it had set.
    for (const [key, inner] of [...held].reverse()) {
      if (inner.rebound.size && isInside(inner, due)) endEarly(key);
    }
    start(due.join('\n'), state);
  }

  /** The key stays down, so that its repeat does not fire a new body. */
  function endEarly(key: string) {
    const state = held.get(key);
    if (!state) return;
    held.set(key, { ...state, endings: new Set() });
    onEndEarly(key);
    end(state);
  }

  function layersAround(bound: string | undefined): Set<string> {
    const layers = [...held.values()].filter(({ rebound }) => rebound.has(bound!));
    return new Set(layers.flatMap(({ endings, inside }) => [...endings, ...inside]));
  }

  function press(key: string, bound: string | undefined, skips: Press['skips']) {
    const bind = table.live.get(bound!);
    const actor = limitedBy(user(), bind?.author);
    const state: Press = {
      bound,
      endings: new Set(),
      actor,
      rebound: new Set(),
      inside: layersAround(bound),
      skips,
    };
    held.set(key, state);
    if (!bind) return;
    /** The ending of the statement that is running. */
    let ending: string | undefined;
    let waited = false;
    /** An action that waits, or that begins after a `wait`, may go on past the release. */
    function endIfReleased() {
      if (held.get(key) === state) return;
      if (ending && waited) state.endings.add(ending);
      end(state);
    }
    function onStatement(statement: Statement) {
      endIfReleased();
      ending = endingOf(statement, (name) => names.find(name, actor));
      if (!ending) return;
      state.endings.add(ending);
      if (names.cheatsAreOn()) state.actor = { ...actor, endsCheat: true };
    }
    start(bind.body, state, { onStatement, onEnd: endIfReleased });
    waited = true;
  }

  function release(key: string) {
    const state = held.get(key);
    held.delete(key);
    if (state) end(state);
  }

  /** A held key ends when it is rebound, unless that is its own doing, or that of a layer inside it. */
  function onRebound(bound: string) {
    const rebinders = [...jobs].filter(([job]) => runner.isRunning(job)).map(([, press]) => press);
    for (const { rebound } of rebinders) rebound.add(bound);
    for (const [key, state] of [...held]) {
      const isOwnDoing = (press: Press) => press === state || isInside(press, state.endings);
      if (state.bound === bound && !rebinders.some(isOwnDoing)) endEarly(key);
    }
  }

  /** Runs a `-x` that keys are holding, while it still exists. */
  function endAction(name: string) {
    for (const state of held.values()) {
      const { endings } = state;
      const due = [...endings].filter((ending) => `${ending} `.startsWith(`${name} `));
      for (const ending of due) endings.delete(ending);
      end({ ...state, endings: new Set(due) });
    }
  }

  table.onChange(onRebound);

  return { has: (key: string) => held.has(key), resolve, press, release, endAction };
}
