/**
 * The ids of the readers whose calls led to a line, in order. It is empty for a line of the game's.
 * No reader hears a line that it is a cause of, so every chain of replies ends.
 */
export type Causes = readonly number[];

const NO_CAUSES: Causes = [];

const MARK = 'tildeLogReader';
const MARK_IN_STACK = new RegExp(`${MARK}_([\\d_]+)`);
/** The functions that await come last in a stack, and V8 keeps only ten frames by default. */
const STACK_DEPTH = 64;

function readStack(): string {
  const usualDepth: unknown = Reflect.get(Error, 'stackTraceLimit');
  if (typeof usualDepth !== 'number') return String(new Error().stack);
  Reflect.set(Error, 'stackTraceLimit', STACK_DEPTH);
  const error = new Error();
  Reflect.set(Error, 'stackTraceLimit', usualDepth);
  return String(error.stack);
}

/**
 * Knows on whose behalf code is running. During a reader's call that is plain. After an `await` only
 * the stack can say: V8 lists the async functions that wait for the running one, so a reader's
 * promise is awaited by a function whose name spells its causes. What this cannot trace, such as a
 * timer's callback, counts as the game's: only making the sinks wait could tell the two apart.
 */
export class CauseTracker {
  #running: Causes | undefined;
  #pendingCalls = 0;
  /** A stack is slow to read, so one without a mark answers for the rest of its burst of lines. */
  #inUnmarkedBurst = false;

  /** The causes of a line that is logged now. */
  trace(): Causes {
    if (this.#running) return this.#running;
    if (!this.#pendingCalls || this.#inUnmarkedBurst) return NO_CAUSES;
    const ids = MARK_IN_STACK.exec(readStack())?.[1];
    if (ids) return ids.split('_').map(Number);
    this.#inUnmarkedBurst = true;
    void Promise.resolve().then(() => {
      this.#inUnmarkedBurst = false;
    });
    return NO_CAUSES;
  }

  /** Runs a reader's code, so that what it logs has these causes. So has what `fail` logs. */
  run(causes: Causes, work: () => unknown, fail: (error: unknown) => void): void {
    const outer = this.#running;
    this.#running = causes;
    try {
      const result = work();
      if (result instanceof Promise) this.#awaitMarked(result, causes, fail);
    } catch (error) {
      fail(error);
    } finally {
      this.#running = outer;
    }
  }

  #awaitMarked(result: Promise<unknown>, causes: Causes, fail: (error: unknown) => void) {
    const name = [MARK, ...causes].join('_');
    // A computed key names the function in a way that no minifier changes.
    const named = {
      [name]: async () => {
        this.#pendingCalls++;
        try {
          await result;
        } catch (error) {
          this.run(causes, () => fail(error), fail);
        } finally {
          this.#pendingCalls--;
        }
      },
    };
    void named[name]!();
  }
}
