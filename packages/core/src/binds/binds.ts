import { type Actor, limitedBy } from '../access/actor';
import type { Secrets } from '../access/secrets';
import type { Names } from '../names/names';
import type { Table } from '../persist/table';
import type { CommandRegistry } from '../registry/command-registry';
import type { Runner } from '../shell/runner';
import { quote } from '../syntax/quote';
import type { Statement } from '../syntax/reader';
import { keyName, MODIFIERS } from './keys';

/** The keys and what they run. Key names are as for `bind`. */
export interface Binds {
  /** The body that a key or chord is bound to. */
  get(key: string): string | undefined;
  /** Every bind, by key name, with secrets masked. */
  list(): { key: string; body: string }[];
  /** Runs the key's body, unless it is held already. Returns whether the key is bound. */
  press(key: string): boolean;
  /** Runs `-x` for each `+x` that the press ran and no other key holds. */
  release(key: string): void;
  releaseAll(): void;
}

interface Needs {
  table: Table;
  runner: Runner;
  secrets: Secrets;
  user(): Actor;
  names: Names;
  commands: CommandRegistry;
  onChange(): void;
}

interface Press {
  /** The key or chord whose body ran. */
  bound?: string;
  /** The statements that end its actions. */
  endings: Set<string>;
  actor: Actor;
}

/** The `-x` statement for a `+x` one, if there is such a name. */
function endingOf(
  { tokens: [name, ...args] }: Statement,
  exists: (name: string) => unknown,
): string | undefined {
  const opposite = '-' + name.text.slice(1).toLowerCase();
  if (!name.text.startsWith('+') || !exists(opposite)) return undefined;
  return [opposite, ...args.map((arg) => arg.text)].map(quote).join(' ');
}

export function createBinds(needs: Needs): Binds {
  const { table, runner, secrets, user, names, commands, onChange } = needs;
  const held = new Map<string, Press>();
  const origin = { kind: 'bind' } as const;

  /** The bind with the most modifiers that are all held. */
  function resolve(key: string): string | undefined {
    let chords = [''];
    for (const modifier of MODIFIERS) {
      if (held.has(modifier) || held.has(`R${modifier}`))
        chords = [...chords, ...chords.map((chord) => `${chord}${modifier}+`)];
    }
    const size = (chord: string) => chord.split('+').length;
    return chords
      .sort((a, b) => size(b) - size(a))
      .map((chord) => chord + key)
      .find((chord) => table.live.has(chord));
  }

  function end({ endings, actor }: Press) {
    const due = [...endings].filter(
      (ending) => ![...held.values()].some((other) => other.endings.has(ending)),
    );
    endings.clear();
    if (due.length) void runner.start(due.join('\n'), { actor, origin });
  }

  function press(typed: string): boolean {
    const key = keyName(typed);
    if (held.has(key)) return !!held.get(key)!.bound;
    const bound = resolve(key);
    const bind = table.live.get(bound!);
    const actor = limitedBy(user(), bind?.author);
    const state: Press = { bound, endings: new Set(), actor };
    held.set(key, state);
    if (!bind) return false;
    /** The ending of the statement that is running. */
    let ending: string | undefined;
    let waited = false;
    /** An action that waits, or that begins after a `wait`, may go on past the release. */
    function endIfReleased() {
      if (held.get(key) === state) return;
      if (ending && waited) state.endings.add(ending);
      end(state);
    }
    void runner.start(bind.body, {
      actor,
      origin,
      onStatement(statement) {
        endIfReleased();
        ending = endingOf(statement, (name) => names.find(name, actor));
        if (!ending) return;
        state.endings.add(ending);
        if (names.cheatsAreOn()) state.actor = { ...actor, endsCheat: true };
      },
      onEnd: endIfReleased,
    });
    waited = true;
    return true;
  }

  function release(key: string) {
    const state = held.get(key);
    held.delete(key);
    if (state) end(state);
  }

  /** The key stays down, so that its repeat does not fire the new body. */
  function onRebound(bound: string) {
    for (const [key, state] of [...held]) {
      if (state.bound !== bound) continue;
      held.set(key, { ...state, endings: new Set() });
      end(state);
    }
  }

  /** Runs a `-x` that keys are holding, while it still exists. */
  function endAction(name: string) {
    for (const { endings, actor } of held.values()) {
      const due = [...endings].filter((ending) => `${ending} `.startsWith(`${name} `));
      for (const ending of due) endings.delete(ending);
      end({ endings: new Set(due), actor });
    }
  }

  table.onChange(onRebound);
  table.onChange(onChange);
  commands.onLeaving(endAction);

  return {
    get: (key) => table.live.get(keyName(key))?.body,
    list: () => table.sorted().map(([key, { body }]) => ({ key, body: secrets.mask(body) })),
    press,
    release: (key) => release(keyName(key)),
    releaseAll: () => [...held.keys()].forEach(release),
  };
}
