import type { ConsoleView } from '@tilde-console/core';
import { createStore } from 'zustand/vanilla';
import type { Top } from './rows';

interface TreeState {
  search: string;
  /** The ids of the rows that are open. */
  open: ReadonlySet<string>;
  /** The id of the row that the keys act on. */
  active?: string;
  /** The objects of the log entry that was last opened here. */
  logged: readonly Top[];
  /** Why it had none to show. */
  notice?: string;
}

const createTreeState = () =>
  createStore<TreeState>(() => ({ search: '', open: new Set(), logged: [] }));
export type TreeStore = ReturnType<typeof createTreeState>;

const states = new WeakMap<ConsoleView, TreeStore>();

/** It outlasts the tab, which is unmounted behind another, and when it is torn off. */
export function treeStateOf(view: ConsoleView): TreeStore {
  if (!states.has(view)) states.set(view, createTreeState());
  return states.get(view)!;
}

export function setOpen(store: TreeStore, id: string, isOpen: boolean) {
  const open = new Set(store.getState().open);
  if (isOpen) open.add(id);
  else open.delete(id);
  store.setState({ open, active: id });
}
