import type { Actor } from '../access/actor';
import { whyUnseen } from '../access/gate';
import { completeCode } from '../complete/code';
import { caretIn } from '../complete/complete';
import type { Completion } from '../complete/completion';
import type { Evaluate } from '../registry/registrar';
import type { Effects } from '../shell/effects';
import type { Context } from '../shell/frame';
import type { Guard } from '../shell/guard';
import type { Perform } from '../shell/perform';
import type { Run } from '../shell/run';
import { dropSlash } from '../syntax/reader';
import { SCRIPT_RULES } from './script';

interface Needs {
  guard: Guard;
  perform: Perform;
  effects: Effects;
}

const SCRIPT = {
  kind: 'command',
  name: 'script',
  spec: { rawLine: true },
  ...SCRIPT_RULES,
} as const;

/** The other language, if the game set one, that a typed line is in unless it starts with a slash. */
export function createInterpreter({ guard, perform, effects }: Needs) {
  let current: Evaluate | null | undefined;

  return {
    set(evaluate: typeof current) {
      current = evaluate;
    },

    /** The language's suggestions, behind the gate of `script`. Nothing, for a line of statements or a language that has none. */
    complete(line: string, caret: number | undefined, actor: Actor): Completion | undefined {
      const evaluate = current;
      if (!evaluate?.complete || dropSlash(line) !== line) return undefined;
      const isOpen = !whyUnseen(SCRIPT, actor);
      const completer = (code: string, at: number) =>
        isOpen ? evaluate.complete?.(code, at) : undefined;
      return completeCode(completer, line, caretIn(line, caret));
    },

    /** What evaluates the line, behind the gate of `script`. Nothing, for a line of statements. */
    workFor(line: string) {
      const evaluate = current;
      if (!evaluate || !line || dropSlash(line) !== line) return undefined;
      return (run: Run, context: Context) =>
        perform(
          { name: 'script', argv: [line], raw: line, context, run, isCommand: true },
          (call) => {
            guard.pass(SCRIPT, call.argv, call);
            return effects.command(SCRIPT, call, () => evaluate(line, call));
          },
        );
    },
  };
}
export type Interpreter = ReturnType<typeof createInterpreter>;
