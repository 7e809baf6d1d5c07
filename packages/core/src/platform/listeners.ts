/** Reports that code of the host's, described by `who`, threw. */
export type Report = (who: string, error: unknown) => void;

export interface Listeners<Args extends unknown[]> {
  readonly size: number;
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
  const slots = new Set<[(...args: Args) => unknown]>();
  return {
    get size() {
      return slots.size;
    },
    add(listener) {
      const slot: [typeof listener] = [listener];
      slots.add(slot);
      return () => void slots.delete(slot);
    },
    call(...args) {
      if (!slots.size) return;
      for (const slot of [...slots]) {
        try {
          const result = slots.has(slot) && isCurrent?.(...args) !== false && slot[0](...args);
          if (result instanceof Promise) result.catch(fail);
        } catch (error) {
          fail(error);
        }
      }
    },
  };
}
