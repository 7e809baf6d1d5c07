import type { Evaluate } from '@tilde-console/core';

/**
 * A JavaScript VM for `con.addScriptVm` or `con.setInterpreter`. Code sees the properties of `scope`
 * as variables, and `out`. It is a separate import because it needs `eval`.
 */
export function createJsVm(scope: object = {}): Evaluate {
  return (code, out) => {
    const run = (body: string) =>
      new Function('$scope', '$code', 'out', `with ($scope) { ${body} }`);
    // `eval` gives the value of the last statement, but only an async function takes `await`.
    if (!/\bawait\b/.test(code)) return run('return eval($code)')(scope, code, out);
    let compiled;
    try {
      compiled = run(`return (async () => (${code}\n))()`);
    } catch {
      compiled = run(`return (async () => {${code}\n})()`);
    }
    return compiled(scope, code, out);
  };
}
