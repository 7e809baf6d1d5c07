import type { Context } from '../shell/frame';
import type { Run } from '../shell/run';
import { quote } from '../syntax/quote';
import { isLive } from '../values/types';
import type { TildeConsole } from './console';
import type { Parts } from './parts';

type Needs = Pick<Parts, 'runner' | 'user' | 'cvars' | 'savedValues'>;

function includeDefaults(defaults: string, run: Run, starter: Context) {
  const context = { ...starter, actor: { ...starter.actor, defaults: true } };
  const isCfgText = /[\s;]/.test(defaults);
  if (!isCfgText) return run.include(`exec ${quote(defaults)}`, context, { builtInsOnly: true });
  const origin = { kind: 'file', file: 'defaults' } as const;
  run.include(defaults, { ...context, origin }, { isFile: true });
}

export function createStart({ runner, user, cvars, savedValues }: Needs): TildeConsole['start'] {
  return ({ defaults } = {}) =>
    runner.startWith('start', { actor: user(), origin: { kind: 'execute' } }, (run, context) => {
      savedValues.retry(cvars.all().filter(({ spec }) => isLive(spec.type)));
      // What is included last runs first.
      run.include('execifexists autoexec', context, { builtInsOnly: true });
      if (defaults) includeDefaults(defaults, run, context);
    });
}
