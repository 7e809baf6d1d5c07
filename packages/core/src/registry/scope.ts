import type { Disposable } from '../registration/registration';
import type { Registrar, Scope } from './registrar';

type Methods = Omit<Registrar, 'scope'>;

/** The same methods, with one `dispose` for all that goes through them. */
export function createScope(methods: Methods): Scope {
  const disposers = new Set<() => void>();
  const keyed = new Map<string, Scope>();

  /** The same disposer, which is forgotten once it is used, so that a long-lived scope does not grow. */
  function own(dispose: () => void): () => void {
    function disposeOnce() {
      disposers.delete(disposeOnce);
      dispose();
    }
    disposers.add(disposeOnce);
    return disposeOnce;
  }

  function owning<Method extends (...args: never[]) => Disposable>(method: Method): Method {
    function register(...args: never[]) {
      const handle = method(...args);
      handle.dispose = own(handle.dispose);
      return handle;
    }
    return register as Method;
  }

  const innerScope = owning(() => createScope(methods));

  function scope(key?: string): Scope {
    if (key === undefined) return innerScope();
    keyed.get(key)?.dispose();
    const inner = innerScope();
    const { dispose } = inner;
    inner.dispose = () => {
      if (keyed.get(key) === inner) keyed.delete(key);
      dispose();
    };
    keyed.set(key, inner);
    return inner;
  }

  return {
    cvar: owning(methods.cvar),
    expose: owning(methods.expose),
    exposeAll: owning(methods.exposeAll),
    command: owning(methods.command),
    action: owning(methods.action),
    watch: owning(methods.watch),
    addScriptVm: owning(methods.addScriptVm),
    after: owning(methods.after),
    every: owning(methods.every),
    scope,
    on: (event, listener) => own(methods.on(event, listener)),
    onDispose(cleanUp) {
      own(cleanUp);
    },
    dispose() {
      for (const dispose of [...disposers].reverse()) dispose();
    },
  };
}
