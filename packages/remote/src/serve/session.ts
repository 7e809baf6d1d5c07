import type { Access, ExecuteResult, Guest, LogMessage, TildeConsole } from '@tilde-console/core';
import type { Bye, Of } from '../protocol/fields';
import { MAX_RESULT, MAX_RUNNING, MAX_SHORT_TEXT } from '../protocol/limits';
import { writeResult } from '../protocol/lists';
import { type Json, writeReply } from '../protocol/messages';
import type { Reply } from '../protocol/replies';
import type { Request } from '../protocol/requests';
import { Printout } from './printout';

const MAX_KEPT_RESULTS = 256;

/** What a session needs of the connection that its peer is on. */
interface Connection {
  send(json: Json<Reply>): void;
  /** Sends what was printed and changed so far. */
  flush(): void;
  /** Asks for that to be sent soon. */
  wake(): void;
  end(bye: Bye): void;
}

/** What outlasts a peer's connection: its jobs, and which of its commands have run. */
export class Session {
  readonly guest: Guest;
  readonly userInfo = new Map<string, string>();
  readonly printout = new Printout();
  /** Absent while the peer is away. */
  connection?: Connection;
  /** Ends the session if the peer stays away. */
  expiry?: ReturnType<typeof setTimeout>;
  private lastId = 0;
  private readonly running = new Map<number, AbortController>();
  private readonly results = new Map<number, Json<Reply>>();
  private resultsLength = 0;

  constructor(
    con: TildeConsole,
    readonly access: Access,
    readonly name: string,
  ) {
    this.guest = con.guest({ access, name, print: (message) => this.print(message) });
  }

  run({ id, text, echo, editor, drag, file, data }: Of<Request, 'run'>) {
    if (echo)
      this.connection?.send(
        writeReply({ type: 'started', id, secret: this.guest.holdsSecret(text) }),
      );
    if (id <= this.lastId) return this.answerAgain(id);
    this.lastId = id;
    if (this.running.size >= MAX_RUNNING)
      return this.refuse(id, `Not run: ${MAX_RUNNING} of your commands are running already.`);
    if (this.access === 'player' && text.length > MAX_SHORT_TEXT)
      return this.refuse(id, `Not run: a player's command may have ${MAX_SHORT_TEXT} characters.`);

    const controller = new AbortController();
    const { signal } = controller;
    this.running.set(id, controller);
    const job = echo
      ? this.guest.submit(text, { signal })
      : this.guest.execute(text, { signal, editor, drag, file, data });
    void job.then((result) => this.finish(id, result));
  }

  cancel(id: number) {
    if (this.running.has(id)) return this.running.get(id)!.abort();
    // After a reconnection: it has ended already, or it never arrived and now never runs.
    if (id <= this.lastId) return this.answerAgain(id);
    this.lastId = id;
    this.finish(id, { ok: false, output: [], errors: ['Cancelled.'] });
  }

  /** Ids only grow, so one that was seen before is a repeat after a reconnection, and is not run again. */
  private answerAgain(id: number) {
    const result = this.results.get(id);
    if (result) this.connection?.send(result);
    else if (!this.running.has(id))
      this.refuse(id, 'The command ran, but its result was lost with the connection.');
  }

  private print(message: LogMessage) {
    this.printout.add(message);
    this.connection?.wake();
  }

  private refuse(id: number, error: string) {
    this.print({ level: 'error', channel: 'console', kind: 'output', text: error });
    this.finish(id, { ok: false, output: [], errors: [error] });
  }

  private finish(id: number, result: ExecuteResult) {
    const json = writeResult(id, result);
    this.running.delete(id);
    this.keepResult(id, json);
    // What a command printed and changed arrives before its result.
    this.connection?.flush();
    this.connection?.send(json);
  }

  private keepResult(id: number, json: Json<Reply>) {
    this.results.set(id, json);
    this.resultsLength += json.length;
    for (const [oldId, old] of this.results) {
      if (this.resultsLength <= MAX_RESULT && this.results.size <= MAX_KEPT_RESULTS) break;
      this.results.delete(oldId);
      this.resultsLength -= old.length;
    }
  }
}
