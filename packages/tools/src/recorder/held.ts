import type { Effect, TildeConsole } from '@tilde-console/core';

interface Hold {
  name: string;
  /** The statement that began it. */
  text: string;
}

/** Follows the `+x` and `-x` statements, of actions and of a game's own commands alike. */
export function createHeld(con: TildeConsole) {
  /** What the game was last told. */
  const inGame = new Map<string, Hold>();
  /** What the user is holding, which during a replay the game is not told. */
  const byUser = new Map<string, Hold>();

  function follow(holds: Map<string, Hold>, { name, text, onFail }: Effect) {
    if (!/^[+-]/.test(name)) return;
    const key = name.slice(1).toLowerCase();
    const put = (hold?: Hold) => (hold ? holds.set(key, hold) : holds.delete(key));
    const before = holds.get(key);
    put(name.startsWith('+') && text ? { name: name.slice(1), text } : undefined);
    onFail(() => put(before));
  }

  /** A `+x` with no `-x` is a command like any other, and one that has gone holds nothing. */
  const listed = (holds: Map<string, Hold>) =>
    [...holds.values()].filter(({ name }) => con.find(`-${name}`)?.kind === 'command');

  return {
    tellOfGame: (effect: Effect) => follow(inGame, effect),
    tellOfUser: (effect: Effect) => follow(byUser, effect),
    /** Forgets what the user began and something else has ended since. */
    settle() {
      for (const key of byUser.keys()) if (!inGame.has(key)) byUser.delete(key);
    },
    /** The statements that end all that the game has been told is held. */
    endings: () =>
      listed(inGame).map(({ name, text }) => text.replace(`+${name}`, () => `-${name}`)),
    /** The statements that begin what the user is holding. */
    beginnings: () => listed(byUser).map(({ text }) => text),
  };
}
export type Held = ReturnType<typeof createHeld>;
