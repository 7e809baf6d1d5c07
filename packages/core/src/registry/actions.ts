import { type Action, type ActionOptions, createActionState } from '../commands/action';
import type { CommandSpec } from '../commands/command';
import { checkName } from '../syntax/quote';
import { t } from '../values/types';
import type { NameRegistrar } from './name-registrar';

type State = ReturnType<typeof createActionState>;

/** `con.action`. Only statements change an action, so those in a cfg reproduce it exactly. `live` gets the handles. */
export function createActions({ command }: Pick<NameRegistrar, 'command'>, live: Set<Action>) {
  /** Only a name's newest registration is run, so it speaks for all. */
  const statesByKey = new Map<string, Set<State>>();

  return function action(name: string, { help, label, flags }: ActionOptions = {}): Action {
    checkName(name);
    if (/^[+-]/.test(name))
      throw new Error(`Name the action ${name} without its sign: it gets both "+" and "-".`);
    const key = name.toLowerCase();
    const states = statesByKey.get(key) ?? new Set<State>();
    const setAll = (amount: number) => states.forEach(({ set }) => set(amount));

    const args = { amount: t.float({ min: 0, max: 1, default: 1 }) };
    const beginning: CommandSpec<typeof args> & { action: true } = {
      help,
      label,
      flags,
      args,
      action: true,
      run: ({ amount }) => setAll(amount),
    };
    const begin = command(`+${name}`, beginning);
    const end = command(`-${name}`, { help: `End +${name}`, flags, run: () => setAll(0) });

    const state = createActionState(() => {
      end.dispose();
      begin.dispose();
      state.set(0);
      live.delete(state.action);
      if (states.delete(state) && !states.size) statesByKey.delete(key);
    });
    const [earlier] = states;
    state.set(earlier?.action.value ?? 0);
    statesByKey.set(key, states.add(state));
    live.add(state.action);
    return state.action;
  };
}
