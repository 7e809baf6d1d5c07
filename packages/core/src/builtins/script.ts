import type { Evaluate } from '../registry/scope';
import type { Disposable } from '../registry/specs';
import { Refusal } from '../shell/guard';
import type { Define } from './define';

/** What every way of running foreign code needs at the gate. */
export const SCRIPT_RULES = { needs: 'cheat', flags: 0 } as const;

/** Defines `script`, and returns the function that adds a VM. */
export function defineScript(define: Define) {
  const vms: { name: string; evaluate: Evaluate }[] = [];

  const defineVm = (name: string, help: string, evaluate: Evaluate) =>
    define(
      name,
      help,
      undefined,
      (_, out) => {
        if (!out.raw) throw new Refusal(`${name}: the code is missing. Usage: ${name} <code…>`);
        return evaluate(out.raw, out);
      },
      { ...SCRIPT_RULES, rawLine: true, usage: '<code…>' },
    );

  defineVm('script', 'Run the rest of the line in the first script VM', (code, out) => {
    // The first VM's newest registration, as for any name that is registered again.
    const vm = vms.filter(({ name }) => name === vms[0]!.name).at(-1);
    if (!vm) throw new Refusal('There is no script VM. A game adds one with con.addScriptVm.');
    return vm.evaluate(code, out);
  });

  return function addScriptVm(name: string, evaluate: Evaluate): Disposable {
    const command = defineVm(`script_${name}`, `Run the rest of the line as ${name}`, evaluate);
    const vm = { name, evaluate };
    vms.push(vm);
    return {
      dispose() {
        command.dispose();
        if (vms.includes(vm)) vms.splice(vms.indexOf(vm), 1);
      },
    };
  };
}
