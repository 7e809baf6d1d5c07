import { quote } from '../syntax/quote';
import { isLive } from '../values/types';
import type { Parts } from './parts';

type Needs = Pick<
  Parts,
  | 'saved'
  | 'aliases'
  | 'bindTable'
  | 'userCvars'
  | 'adoption'
  | 'registry'
  | 'secrets'
  | 'changes'
  | 'runner'
  | 'user'
  | 'say'
>;

/** What sets a console's state as a whole: the start, loaded state and latched values. */
export function createLifecycle({
  saved,
  aliases,
  bindTable,
  userCvars,
  adoption,
  registry,
  secrets,
  changes,
  runner,
  user,
  say,
}: Needs) {
  function applySaved() {
    aliases.reload();
    bindTable.reload();
    userCvars.reload();
    adoption.reload(registry.everyCvar());
  }
  applySaved();

  return {
    start: ({ defaults }: { defaults?: string } = {}) =>
      runner.start('start', { actor: user(), origin: { kind: 'execute' } }, (run, context) => {
        adoption.retryStored(registry.everyCvar().filter(({ spec }) => isLive(spec.type)));
        run.include('execifexists autoexec', context).builtInsOnly = true;
        if (!defaults) return;
        const actor = { ...context.actor, defaults: true };
        if (!/[\s;]/.test(defaults))
          run.include(`exec ${quote(defaults)}`, { ...context, actor }).builtInsOnly = true;
        else
          run.include(
            defaults,
            { ...context, actor, origin: { kind: 'file', file: 'defaults' } },
            true,
          );
      }),

    loadState(state: unknown): boolean {
      const refusal = saved.import(state, secrets.heldIn);
      if (refusal) say({ text: `The state was not loaded: ${refusal}.`, level: 'error' });
      else applySaved();
      return !refusal;
    },

    applyLatched() {
      for (const cvar of registry.everyCvar()) {
        const { pending } = cvar;
        if (pending) changes.choose(cvar, pending.isReset ? undefined : pending);
      }
    },
  };
}
