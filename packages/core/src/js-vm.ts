import type { Evaluate } from '@tilde-console/core';
import { completeCode } from './js-vm/complete';
import { AsyncFunction } from './js-vm/engine';
import { rewrite } from './js-vm/rewrite';
import { createVariables } from './js-vm/variables';

const PARAMETERS = ['$scope', '$variables', '$code', 'out'];

/** A `var` in here assigns to the property of `$variables` that has its name, which is how it is kept. */
const inScope = (body: string) => `with ($scope) with ($variables) { ${body}\n}`;

/**
 * A JavaScript VM for `con.addScriptVm` or `con.setInterpreter`. Code sees the properties of `scope`
 * as variables, `out`, and what earlier lines declared. It is a separate import because it needs `eval`.
 */
export function createJsVm(scope: object = {}): Evaluate {
  const variables = createVariables(scope);

  const evaluate: Evaluate = (code, out) => {
    const { body, declared, awaits } = rewrite(code);
    // `eval` gives the value of the last statement, but only an async function takes `await`.
    const run = awaits
      ? new AsyncFunction(...PARAMETERS, inScope(body))
      : new Function(...PARAMETERS, inScope('return eval($code)'));
    const takeBack = variables.declare(declared);
    function fail(error: unknown): never {
      takeBack();
      throw error;
    }

    try {
      const value = run(scope, variables.accessors, body, out);
      return awaits ? value.catch(fail) : value;
    } catch (error) {
      return fail(error);
    }
  };
  evaluate.complete = (code, caret) => completeCode(code, caret, [variables.values(), scope]);
  return evaluate;
}
