/** Reports that code of the host's, described by `who`, threw. */
export type Report = (who: string, error: unknown) => void;

export interface Listeners<Args extends unknown[]> {
  readonly size: number;
  /** Returns the remover. A function that is added twice is called twice. */
  add(listener: (...args: Args) => unknown): () => void;
  call(...args: Args): void;
}

/**
 * A broadcast that no listener can break. One added mid-broadcast hears the next one, and one
 * removed mid-broadcast is not called, nor is any once `isCurrent` says that the news is stale.
 */
export function createListeners<Args extends unknown[]>(
  fail: (error: unknown) => void,
  isCurrent?: (...args: Args) => boolean,
): Listeners<Args> {
  const subscriptions = new Set<{ listener: (...args: Args) => unknown }>();
  return {
    get size() {
      return subscriptions.size;
    },
    add(listener) {
      const subscription = { listener };
      subscriptions.add(subscription);
      return () => {
        subscriptions.delete(subscription);
      };
    },
    call(...args) {
      if (!subscriptions.size) return;
      for (const subscription of [...subscriptions]) {
        try {
          if (!subscriptions.has(subscription) || isCurrent?.(...args) === false) continue;
          const result = subscription.listener(...args);
          if (result instanceof Promise) result.catch(fail);
        } catch (error) {
          fail(error);
        }
      }
    },
  };
}
