import type { Disposable } from '../registration/registration';
import type { Evaluate } from '../registry/registrar';
import { Refusal } from '../shell/errors';
import type { Define } from './define';

/** What every way of running foreign code needs at the gate. */
export const SCRIPT_RULES = { needs: 'cheat', flags: 0 } as const;

/** Defines `script`, and returns the function that adds a VM. */
export function defineScript(define: Define) {
  /** Oldest first. */
  const vms = new Set<{ name: string; evaluate: Evaluate }>();

  const defineVm = (name: string, help: string, vmOf: () => Evaluate | undefined) =>
    define(name, {
      ...SCRIPT_RULES,
      help,
      usage: '<code…>',
      rawLine: true,
      affectsGame: true,
      completeCode: (code, caret) => vmOf()?.complete?.(code, caret),
      run(_, out) {
        if (!out.raw) throw new Refusal(`${name}: the code is missing. Usage: ${name} <code…>`);
        const evaluate = vmOf();
        if (!evaluate)
          throw new Refusal('There is no script VM. A game adds one with con.addScriptVm.');
        return evaluate(out.raw, out);
      },
    });

  defineVm('script', 'Run the rest of the line in the first script VM', () => {
    const [first] = vms;
    // Its newest registration, as for any name that is registered again.
    return [...vms].filter(({ name }) => name === first?.name).at(-1)?.evaluate;
  });

  return function addScriptVm(name: string, evaluate: Evaluate): Disposable {
    const command = defineVm(
      `script_${name}`,
      `Run the rest of the line as ${name}`,
      () => evaluate,
    );
    const vm = { name, evaluate };
    vms.add(vm);
    return {
      dispose() {
        command.dispose();
        vms.delete(vm);
      },
    };
  };
}
