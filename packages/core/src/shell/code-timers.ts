import type { Report } from '../platform/listeners';
import type { Disposable } from '../registration/registration';
import type { Registrar } from '../registry/registrar';
import type { Countdowns } from './countdowns';

export type TimerKind = 'after' | 'every';

/** Starts a timer of statements. Returns the function that cancels it. */
export type StartStatements = (
  timer: { kind: TimerKind; seconds: number; body: string },
  onEnd: () => void,
) => () => void;

/** `after` and `every` for a game's code. */
export function createCodeTimers(
  countdowns: Countdowns,
  startStatements: StartStatements,
  report: Report,
  asGame = (work: () => unknown) => work(),
): Pick<Registrar, TimerKind> {
  function start(kind: TimerKind, seconds: number, work: string | (() => unknown)): Disposable {
    if (!(Number.isFinite(seconds) && seconds >= 0))
      throw new Error(`${kind}: seconds must be a number from 0 up, not ${String(seconds)}.`);
    if (typeof work !== 'string' && typeof work !== 'function')
      throw new Error(`${kind}: give it statements or a function to run, not ${String(work)}.`);

    // Through the handle, so that the scope which owns it forgets a timer that has ended.
    const end = () => handle.dispose();
    const fail = (error: unknown) => report(`An "${kind}" timer`, error);

    function call(callback: () => unknown) {
      if (kind === 'after') end();
      try {
        Promise.resolve(asGame(callback)).catch(fail);
      } catch (error) {
        fail(error);
      }
    }

    const handle = {
      dispose:
        typeof work === 'string'
          ? startStatements({ kind, seconds, body: work }, end)
          : countdowns.start(seconds, kind === 'every', () => call(work)).stop,
    };
    return handle;
  }

  return {
    after: (seconds, work) => start('after', seconds, work),
    every: (seconds, work) => start('every', seconds, work),
  };
}
