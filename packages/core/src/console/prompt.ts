import type { Secrets } from '../access/secrets';
import { SCRIPT_RULES } from '../builtins/script';
import type { LogMessage } from '../log/entry';
import type { Evaluate } from '../registry/registrar';
import { dropSlash } from '../syntax/reader';
import type { Parts } from './parts';
import type { ConsoleView } from './view';

type Needs = Pick<Parts, 'log' | 'history' | 'secrets' | 'runner' | 'guard' | 'perform' | 'user'>;

/** The log entry that shows a submitted line, with any secret masked. */
export function echoOf(line: string, secrets: Secrets): LogMessage {
  const text = dropSlash(line);
  return { text: `] ${secrets.heldIn(text) ? secrets.mask(text) : line}`, kind: 'echo' };
}

/** What happens to a line that is typed: echo, history, and the interpreter or the shell. */
export function createPrompt({ log, history, secrets, runner, guard, perform, user }: Needs) {
  let interpreter: Evaluate | null | undefined;

  const submit: ConsoleView['submit'] = (typed, { signal } = {}) => {
    const line = String(typed).trim();
    const text = dropSlash(line);
    if (line) {
      log.write(echoOf(line, secrets));
      history.add(line);
    }

    const how = { actor: user(), origin: { kind: 'prompt' }, signal } as const;
    const evaluate = line && text === line ? interpreter : undefined;
    if (!evaluate) return runner.start(text, how);
    return runner.startWith(text, how, (run, context) =>
      perform(
        { name: 'script', argv: [text], raw: text, context, run, isCommand: true },
        (call) => {
          guard.pass({ kind: 'command', name: 'script', ...SCRIPT_RULES }, call.argv, call);
          return evaluate(text, call);
        },
      ),
    );
  };

  function setInterpreter(evaluate: typeof interpreter) {
    interpreter = evaluate;
  }
  return { submit, setInterpreter };
}
