import type { Actor, Origin } from '../access/actor';
import type { Runner } from '../shell/runner';
import type { ExecuteOptions } from './view';

function originOf(caller: Origin, { editor, file }: ExecuteOptions): Origin {
  if (file) return { ...caller, kind: 'file', file };
  return editor ? { ...caller, kind: 'editor' } : caller;
}

/** `execute`, for the local user and for guests alike. */
export function executeAs(
  runner: Runner,
  { actor, origin }: { actor: Actor; origin: Origin },
  text: string,
  options: ExecuteOptions = {},
) {
  const { signal, file, drag, data } = options;
  return runner.start(String(text), {
    actor,
    origin: originOf(origin, options),
    signal,
    data,
    gesture: drag && { kind: drag },
    isFile: !!file,
  });
}
