import { SCRIPT_RULES } from '../builtins/script';
import type { Evaluate } from '../registry/scope';
import { Call } from '../shell/call';
import type { Parts } from './parts';
import type { ConsoleView } from './view';

type Needs = Pick<
  Parts,
  'log' | 'lines' | 'secrets' | 'runner' | 'guard' | 'perform' | 'events' | 'format' | 'user'
>;

/** Not a comment, which starts with a slash too. */
const LEADING_SLASH = /^\/(?![/*])/;

/** What happens to a line that is typed: echo, history, and the interpreter or the shell. */
export function createPrompt(needs: Needs) {
  const { log, lines, secrets, runner, guard, perform, user } = needs;
  let interpreter: Evaluate | null | undefined;

  const submit: ConsoleView['submit'] = (typed, { signal } = {}) => {
    const line = String(typed).trim();
    const text = line.replace(LEADING_SLASH, '');
    const evaluate = text === line && line ? interpreter : undefined;
    const masked = secrets.mask(text);
    if (line) log.write({ text: `] ${masked === text ? line : masked}`, kind: 'echo' });
    if (line && masked === text) lines.add(line);

    const how = { actor: user(), origin: { kind: 'prompt' }, signal } as const;
    if (!evaluate) return runner.start(text, how);
    return runner.start(text, how, (run, context) => {
      const call = new Call(needs, [text], text, context, run);
      perform('script', call, () => {
        guard.pass({ kind: 'command', name: 'script', ...SCRIPT_RULES }, call.argv, call);
        return evaluate(text, call);
      });
    });
  };
  return {
    submit,
    setInterpreter: (evaluate: typeof interpreter) => void (interpreter = evaluate),
  };
}
