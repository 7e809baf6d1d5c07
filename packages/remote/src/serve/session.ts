import type { Access, ExecuteResult, Guest, LogMessage, TildeConsole } from '@tilde-console/core';
import { MAX_RESULT, MAX_RUNNING, MAX_SHORT_TEXT } from '../protocol/limits';
import type { Of, Reply, Request } from '../protocol/messages';
import type { Bye } from '../protocol/wire';

const MAX_KEPT_RESULTS = 256;

/** The lines that fit in `room` characters, and a note if some do not. */
function fit(lines: string[], room: number): string[] {
  const count = lines.findIndex((line) => (room -= line.length + 4) < 0);
  return count < 0
    ? lines
    : [...lines.slice(0, count), `… ${lines.length - count} more lines were not sent.`];
}

/** What outlasts a peer's connection: its jobs, and which of its commands have run. */
export class Session {
  readonly guest: Guest;
  readonly userInfo = new Map<string, string>();
  /** Sends to the current connection. Absent while the peer is away. */
  deliver?: (json: string, isResult?: boolean) => void;
  /** Ends the current connection. */
  kick?: (bye: Bye) => void;
  expiry?: ReturnType<typeof setTimeout>;
  /** What a player's statements printed, and how many more lines there was no room for. */
  private printed: LogMessage[] = [];
  private printedLength = 0;
  private overflow = 0;
  private lastId = 0;
  private readonly running = new Map<number, AbortController>();
  private readonly results = new Map<number, string>();
  private resultsLength = 0;

  constructor(
    con: TildeConsole,
    readonly access: Access,
    readonly name: string,
  ) {
    this.guest = con.guest({ access, name, print: (message) => this.print(message) });
  }

  /** Ids only grow, so one that was seen before is a repeat after a reconnection, and is not run again. */
  run({ id, text, echo, editor, file }: Of<Request, 'run'>) {
    if (echo)
      this.deliver?.(
        JSON.stringify({
          type: 'started',
          id,
          secret: this.guest.holdsSecret(text),
        } satisfies Reply),
      );
    if (this.results.has(id)) return this.deliver?.(this.results.get(id)!);
    if (this.running.has(id)) return;
    if (id <= this.lastId)
      return this.refuse(id, 'The command ran, but its result was lost with the connection.');
    this.lastId = id;
    if (this.running.size >= MAX_RUNNING)
      return this.refuse(id, `Not run: ${MAX_RUNNING} of your commands are running already.`);
    if (this.access === 'player' && text.length > MAX_SHORT_TEXT) {
      return this.refuse(id, `Not run: a player's command may have ${MAX_SHORT_TEXT} characters.`);
    }

    const controller = new AbortController();
    const { signal } = controller;
    this.running.set(id, controller);
    const job = echo
      ? this.guest.submit(text, { signal })
      : this.guest.execute(text, { signal, editor, file });
    void job.then((result) => this.finish(id, result));
  }

  cancel(id: number) {
    if (this.running.has(id)) return this.running.get(id)!.abort();
    // After a reconnection: it has ended already, or it never arrived and now never runs.
    if (id <= this.lastId) return this.run({ type: 'run', id, text: '' });
    this.lastId = id;
    this.finish(id, { ok: false, output: [], errors: ['Cancelled.'] });
  }

  /** The message for what was printed since the last call, if anything was. */
  takePrinted(): Reply | undefined {
    const entries = this.printed as Of<Reply, 'print'>['entries'];
    if (this.overflow)
      entries.push({ level: 'warn', text: `Missed ${this.overflow} lines of output.` });
    [this.printed, this.printedLength, this.overflow] = [[], 0, 0];
    return entries.length ? { type: 'print', entries } : undefined;
  }

  private print(message: LogMessage) {
    this.printedLength += JSON.stringify(message).length;
    if (this.printedLength > MAX_RESULT) this.overflow++;
    else this.printed.push(message);
  }

  private refuse(id: number, error: string) {
    this.print({ level: 'error', channel: 'console', kind: 'output', text: error });
    this.finish(id, { ok: false, output: [], errors: [error] });
  }

  private finish(id: number, { ok, output, errors }: ExecuteResult) {
    const result: Reply = {
      type: 'result',
      id,
      ok,
      output: fit(output, MAX_RESULT * 0.75),
      errors: fit(errors, MAX_RESULT / 4),
    };
    const json = JSON.stringify(result);
    this.running.delete(id);
    this.results.set(id, json);
    this.resultsLength += json.length;
    for (const [oldId, old] of this.results) {
      if (this.resultsLength <= MAX_RESULT && this.results.size <= MAX_KEPT_RESULTS) break;
      this.results.delete(oldId);
      this.resultsLength -= old.length;
    }
    this.deliver?.(json, true);
  }
}
