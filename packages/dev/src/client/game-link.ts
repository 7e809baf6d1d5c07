import type { ConsoleStorage, ExecuteOptions, ExecuteResult, LogEntry } from '@tilde-console/core';
import { connectConsole, type RemoteConsole } from '@tilde-console/remote';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';
import {
  chooseGame,
  describeGame,
  findGames,
  isSocketUrl,
  type Search,
  type Target,
} from './games';
import { Unreachable, wrongToken } from './unreachable';

/** How long a game may be away, as for a reload, before it is given up or another takes its place. */
const RELOAD_MS = 5000;
/** After a loss, the remote console dials twice by itself in this time, and its jobs go on. */
const BLIP_MS = 1000;
const LOOK_MS = 250;
const POLL_MS = 10;
/** A game that never stops logging is never caught up with. */
const MAX_CATCH_UP_ROUNDS = 100;

interface Options {
  /** Hears each line of the game's log, and of what happens to the link. */
  onEntry?(entry: LogEntry): void;
  /** For the prompt's history. */
  storage?: ConsoleStorage;
}

/** One attachment to a game, which finds it again after a reload, or a restart on another port. */
export class GameLink {
  target?: Target;
  private attached?: RemoteConsole;
  private socket?: WebSocket;
  private reaching?: Promise<void>;
  private wasConnected = false;
  private lostAt = -Infinity;
  /** What the remote console last said of its connection. */
  private lastNote = '';
  private isClosed = false;

  constructor(
    private readonly search: Search,
    private readonly options: Options = {},
  ) {}

  /** There once `reach` has succeeded. */
  get remote(): RemoteConsole {
    return this.attached!;
  }

  get isConnected() {
    return this.attached?.status === 'connected';
  }

  /** Connects if need be. It waits `patience` for a page to join, and throws `Unreachable`. */
  async reach(patience = 2000) {
    const giveUpAt = performance.now() + patience;
    while (!this.isConnected) {
      try {
        this.reaching ??= this.attempt().finally(() => {
          this.reaching = undefined;
        });
        await this.reaching;
      } catch (error) {
        const mayPass = error instanceof Unreachable && error.mayPass && !this.isClosed;
        if (!mayPass || performance.now() >= Math.max(giveUpAt, this.lostAt + RELOAD_MS))
          throw error;
        await sleep(LOOK_MS);
      }
    }
  }

  /** Connects again after each loss, until `close`. Rejects if the game turns this side away for good. */
  async keepUp() {
    while (!this.isClosed) {
      if (this.remote.status === 'closed') throw this.whyNotConnected();
      await this.reach(0).catch((error: unknown) => {
        if (!(error instanceof Unreachable)) throw error;
      });
      await sleep(LOOK_MS);
    }
  }

  /** Runs text in the game. Throws `Unreachable` if the game goes before it has answered. */
  async execute(text: string, options?: ExecuteOptions): Promise<ExecuteResult> {
    const startedAt = performance.now();
    const watchdog = setInterval(() => {
      if (!this.isConnected && performance.now() > this.lostAt + RELOAD_MS) void this.redial();
    }, LOOK_MS);
    // With a second statement, a lone `pin` or `con_*` is the game's too, and not this side's own.
    const result = await this.remote.execute(`${text}\n;`, options);
    clearInterval(watchdog);
    const wasCutOff = !this.isConnected || this.lostAt > startedAt;
    if (wasCutOff && /^Not run|may or may not have run/.test(result.errors[0] ?? ''))
      throw new Unreachable('The game went away before it answered. The statements may have run.');
    return result;
  }

  /** Waits for the log and the names. They come in batches, one ahead of each result. */
  async catchUp() {
    const { remote } = this;
    const progress = () => `${remote.log.firstId + remote.log.size} ${remote.list().length}`;
    for (let round = 0; round < MAX_CATCH_UP_ROUNDS; round++) {
      const before = progress();
      await this.execute('');
      if (progress() === before) return;
    }
  }

  close() {
    this.isClosed = true;
    this.attached?.close();
  }

  private async attempt() {
    const earlier = this.lostAt > 0 ? this.target : undefined;
    while (!this.isConnected && performance.now() < this.lostAt + BLIP_MS) await sleep(POLL_MS);
    if (this.isConnected) return;
    const target = await this.locate();
    if (this.isConnected) return;
    if (this.isClosed) throw new Unreachable('The link was closed.');
    this.target = target;
    if (!this.attached) this.attach();
    else if (!this.isDialling()) void this.redial();
    do await sleep(POLL_MS);
    while (!this.isConnected && this.isDialling());
    if (!this.isConnected) throw this.whyNotConnected();
    if (earlier && earlier.game.id !== target.game.id) {
      const text = `Attached to another game: ${describeGame(target.game)}`;
      this.remote.log.write({ level: 'warn', channel: 'remote', text });
    }
  }

  private async locate(): Promise<Target> {
    const targets = await findGames(this.search);
    const same = targets.find(({ game }) => game.id === this.target?.game.id);
    if (!same && performance.now() < this.lostAt + RELOAD_MS)
      throw new Unreachable('The game has gone.', true);
    return same ?? chooseGame(targets, this.search.game);
  }

  private isDialling() {
    return this.remote.status !== 'closed' && this.socket?.readyState !== WebSocket.CLOSED;
  }

  private attach() {
    const noteWelcome = () => {
      this.wasConnected ||= this.isConnected;
    };
    const dial = () => {
      this.socket = new WebSocket(this.target!.socketUrl);
      // A quiet game's log would not show that it has let this side in.
      this.socket.on('message', () => queueMicrotask(noteWelcome));
      return this.socket;
    };
    const token = () => this.target!.token;
    this.attached = connectConsole(dial, { token, storage: this.options.storage });
    this.attached.log.addSink((entry) => this.hear(entry));
  }

  /** At once, where the remote console would wait up to ten seconds. What was waiting fails. */
  private redial() {
    this.socket = undefined;
    return this.remote.unlock(this.target!.token);
  }

  /** A loss is passed on, but not each failure to come back. */
  private hear(entry: LogEntry) {
    const isLoss = this.wasConnected && !this.isConnected;
    this.wasConnected = this.isConnected;
    if (isLoss) this.lostAt = performance.now();
    if (!this.isConnected) this.lastNote = entry.text;
    if (!this.isClosed && (this.isConnected || isLoss)) this.options.onEntry?.(entry);
  }

  private whyNotConnected(): Unreachable {
    const { socketUrl, game, token } = this.target!;
    if (this.remote.locked) return wrongToken(socketUrl, token);
    const reason = this.lastNote.replace(/ Trying again…$/, '');
    const mayPass = !isSocketUrl(this.search.url);
    return new Unreachable(`No game could be reached at ${game.url}. ${reason}`, mayPass);
  }
}
