import type { TildeConsole } from '@tilde-console/core';

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Hears of each registration, with the function that takes it back. */
type OnRegister = (dispose: () => void) => void;

/** A registration gives a handle, or for a listener its remover. */
function disposerOf(result: unknown): (() => void) | undefined {
  if (typeof result === 'function') return result as () => void;
  const handle = result as { dispose?(): void } | undefined;
  return handle?.dispose && (() => handle.dispose!());
}

/** Reports all that is registered on a console from now on: through it, its scopes and its cvars' handles. */
export function observeRegistrations(con: TildeConsole, onRegister: OnRegister) {
  const sample = con.scope();
  sample.dispose();
  const registering = Object.keys(sample).filter((name) => name !== 'dispose');

  function observe(target: object, names: string[]) {
    const methods = target as Methods;
    for (const name of names) {
      const method = methods[name];
      if (!method) continue;
      methods[name] = (...args) => {
        const result = method.apply(target, args);
        if (name === 'scope' || name === 'toolScope') observe(result as object, registering);
        if (name === 'cvar' || name === 'expose') observe(result as object, ['subscribe']);
        const dispose = disposerOf(result);
        if (dispose) onRegister(dispose);
        return result;
      };
    }
  }
  observe(con, [...registering, 'toolScope']);
}
