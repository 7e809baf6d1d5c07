import type { Secrets } from '../access/secrets';
import { spellControls } from '../log/controls';
import type { LogMessage } from '../log/entry';
import { dropSlash } from '../syntax/reader';
import type { Parts } from './parts';
import type { ConsoleView } from './view';

type Needs = Pick<Parts, 'log' | 'history' | 'secrets' | 'runner' | 'interpreter' | 'user'>;

/** The log entry that shows a submitted line, with any secret masked. */
export function echoOf(line: string, secrets: Secrets): LogMessage {
  const text = dropSlash(line);
  const shown = secrets.heldIn(text) ? secrets.mask(text) : line;
  // A carriage return ends a statement, and must not write the next one over it.
  return { text: `] ${spellControls(shown.replace(/\r\n?/g, '\n'))}`, kind: 'echo' };
}

/** What happens to a line that is typed: echo, history, and the interpreter or the shell. */
export function createPrompt({ log, history, secrets, runner, interpreter, user }: Needs) {
  const submit: ConsoleView['submit'] = (typed, { signal } = {}) => {
    const line = String(typed).trim();
    const text = dropSlash(line);
    if (line) {
      log.write(echoOf(line, secrets));
      history.add(line);
    }

    const how = { actor: user(), origin: { kind: 'prompt' }, signal } as const;
    const evaluate = interpreter.workFor(line);
    return evaluate ? runner.startWith(text, how, evaluate) : runner.start(text, how);
  };

  return { submit, setInterpreter: interpreter.set };
}
