import { type Clock, createClock } from './clock';

/** For rounding, in a clock that adds up its frames. */
const SLACK_MS = 1e-6;

/** What `addGameClock` takes. */
export interface GameClockOptions {
  /** Whether a timer that starts now counts game time. */
  isFollowed(): boolean;
}

export interface Countdown {
  readonly isInGameTime: boolean;
  secondsLeft(): number;
  stop(): void;
}

/**
 * Counts timers down, in the console's time or the game's. A timer subtracts each frame from what it
 * has left, so the frame on which it fires does not depend on how long the game ran before it.
 */
export function createCountdowns(clock: Clock, now: () => number) {
  /** The game's own timers fire first, so that a user's acts on a whole frame, as a key does. */
  const gameFrames = { game: createClock(false), user: createClock(false) };
  /** Each timer in game time, by the function that has it choose its frames again. */
  const followers = new Set<() => void>();
  let game: GameClockOptions | undefined;
  let gameStep = 0;

  /** Calls `fire` after `seconds`, and with `repeats` each time that they pass again. */
  function start(
    seconds: number,
    repeats: boolean,
    fire: () => void,
    owner: keyof typeof gameFrames = 'game',
  ): Countdown {
    const period = seconds * 1000;
    const follows = !!game?.isFollowed();
    let left = period;
    let countedTo = 0;
    let isInGameTime = false;
    let leave: (() => void) | undefined;

    function count() {
      const time = now();
      left -= isInGameTime ? gameStep : time - countedTo;
      countedTo = time;
      if (left > SLACK_MS) return;
      // After a stall it fires once, not once for each period that was missed.
      left = left + period > 0 ? left + period : period;
      if (!repeats) stop();
      fire();
    }

    function chooseFrames() {
      leave?.();
      isInGameTime = follows && !!game;
      countedTo = now();
      leave = (isInGameTime ? gameFrames[owner] : clock).eachFrame(count);
    }

    function stop() {
      leave?.();
      followers.delete(chooseFrames);
    }

    chooseFrames();
    if (follows) followers.add(chooseFrames);
    return {
      get isInGameTime() {
        return isInGameTime;
      },
      secondsLeft: () => Math.max(0, isInGameTime ? left : left - (now() - countedTo)) / 1000,
      stop,
    };
  }

  function setGame(next: GameClockOptions | undefined) {
    game = next;
    for (const chooseFrames of followers) chooseFrames();
  }

  /** The newest game clock counts. Without one, the timers that followed it go on in the console's time. */
  function addGameClock(options: GameClockOptions) {
    const added = { ...options };
    setGame(added);
    return {
      tick(seconds: number) {
        if (game !== added) return;
        gameStep = seconds * 1000;
        gameFrames.game.tick();
        gameFrames.user.tick();
      },
      dispose() {
        if (game === added) setGame(undefined);
      },
    };
  }

  return { start, addGameClock };
}
export type Countdowns = ReturnType<typeof createCountdowns>;
