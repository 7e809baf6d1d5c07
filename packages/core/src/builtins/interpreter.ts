import type { Evaluate } from '../registry/registrar';
import type { Context } from '../shell/frame';
import type { Guard } from '../shell/guard';
import type { Perform } from '../shell/perform';
import type { Run } from '../shell/run';
import { dropSlash } from '../syntax/reader';
import { SCRIPT_RULES } from './script';

/** The other language, if the game set one, that a typed line is in unless it starts with a slash. */
export function createInterpreter({ guard, perform }: { guard: Guard; perform: Perform }) {
  let current: Evaluate | null | undefined;

  return {
    set(evaluate: typeof current) {
      current = evaluate;
    },

    /** What evaluates the line, behind the gate of `script`. Nothing, for a line of statements. */
    workFor(line: string) {
      const evaluate = current;
      if (!evaluate || !line || dropSlash(line) !== line) return undefined;
      return (run: Run, context: Context) =>
        perform(
          { name: 'script', argv: [line], raw: line, context, run, isCommand: true },
          (call) => {
            guard.pass({ kind: 'command', name: 'script', ...SCRIPT_RULES }, call.argv, call);
            return evaluate(line, call);
          },
        );
    },
  };
}
export type Interpreter = ReturnType<typeof createInterpreter>;
