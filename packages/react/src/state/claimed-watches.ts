import type { ConsoleView } from '@tilde-console/core';
import { createStore, type StoreApi } from 'zustand/vanilla';

/** For each `<Tweaks>` on screen, the names of its watches. */
type Claims = readonly (readonly string[])[];

/** By view, since `<Tweaks>` and the overlay may stand under different providers. */
const stores = new WeakMap<ConsoleView, StoreApi<Claims>>();

export function claimsOn(view: ConsoleView): StoreApi<Claims> {
  const store = stores.get(view) ?? createStore<Claims>(() => []);
  stores.set(view, store);
  return store;
}

/** Keeps watches off the overlay, since they are shown elsewhere. Returns the function that ends it. */
export function claimWatches(view: ConsoleView, names: readonly string[]): () => void {
  const { setState } = claimsOn(view);
  setState((claims) => [...claims, names], true);
  return () => setState((claims) => claims.filter((claim) => claim !== names), true);
}
