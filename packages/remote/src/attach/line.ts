import type { Access, ConnectionStatus } from '@tilde-console/core';
import { createBucket } from '../protocol/bucket';
import { MAX_REPLY, MESSAGE_RATE, PROTOCOL_VERSION, WINDOW } from '../protocol/limits';
import { type Of, readReply, type Reply, type Request } from '../protocol/messages';
import { type Bye, createWire, type Wire } from '../protocol/wire';
import { type Link, randomId, type Source } from '../transport/link';
import { openTransport, type Transport } from '../transport/transport';

const TURN_MS = 50;
/** Well under the server's limit, so that a delay which bunches messages up does not pass it. */
const PACE = { perSecond: MESSAGE_RATE.perSecond / 2, burst: MESSAGE_RATE.burst / 5 };

interface Listener {
  resume(): Of<Request, 'hello'>['resume'];
  onWelcome(welcome: Of<Reply, 'welcome'>): void;
  onReply(reply: Reply): void;
  /** Called often while connected, for what waits for room to send. */
  onTurn(): void;
  /** A connection has ended, or a first one has failed for a new reason. */
  onLost(reason: string): void;
}

/** The attached end's connection: it signs in, keeps to the limits, and comes back after a loss. */
export class Line {
  status: ConnectionStatus = 'connecting';
  access: Access = 'player';
  /** The token was refused, and another may be tried. */
  refused = false;
  /** Why the last connection ended. */
  reason = '';
  private readonly client = randomId();
  private readonly pace = createBucket(PACE);
  private source?: Source;
  private wire?: Wire<Request>;
  private turns?: ReturnType<typeof setInterval>;

  constructor(
    private readonly transport: Transport,
    private readonly listener: Listener,
  ) {}

  open(token: string | (() => string | Promise<string>)) {
    this.status = 'connecting';
    const onGone = (reason: string, retry = false) =>
      this.status !== 'closed' && this.lost({ reason, retry });
    this.source = openTransport(
      this.transport,
      false,
      (link) => void this.greet(link, token),
      onGone,
    );
  }

  /** Ends the connection for good, or until `open` is called again. */
  close(reason: string) {
    if (this.wire) this.wire.end({ reason, retry: false });
    else if (this.status !== 'closed') this.lost({ reason, retry: false });
  }

  trySend = (request: Request): boolean => {
    if (this.status !== 'connected' || this.pace(0) < 1) return false;
    this.pace(1);
    this.wire!.send(request);
    return true;
  };

  private async greet(link: Link, token: Parameters<Line['open']>[0]) {
    // A listening end serves one console at a time.
    if (this.wire) return link.close();
    let [received, acknowledged] = [0, 0];
    const wire = createWire<Reply, Request>(link, {
      read: readReply,
      maxLength: MAX_REPLY,
      meter: (length) => void (received += length),
      onEnd: (bye) => this.lost(bye),
      onMessage: (reply) => {
        const connected = this.status === 'connected';
        if (connected === (reply.type === 'welcome'))
          return wire.end({ reason: `"${reply.type}" came out of turn.`, retry: false });
        if (reply.type === 'welcome') return this.welcomed(reply);
        this.listener.onReply(reply);
        if (received - acknowledged > WINDOW / 4)
          wire.send({ type: 'ack', received: (acknowledged = received) });
      },
    });
    this.wire = wire;
    try {
      const text = typeof token === 'string' ? token : await token();
      wire.send({
        type: 'hello',
        version: PROTOCOL_VERSION,
        client: this.client,
        token: text,
        resume: this.listener.resume(),
      });
    } catch {
      wire.end({ reason: 'The token function failed.', retry: true });
    }
  }

  private welcomed(welcome: Of<Reply, 'welcome'>) {
    if (welcome.version !== PROTOCOL_VERSION)
      return this.close(
        `The server speaks protocol version ${welcome.version}, not ${PROTOCOL_VERSION}.`,
      );
    Object.assign(this, { status: 'connected', access: welcome.access, refused: false });
    this.source?.succeeded?.();
    this.turns = setInterval(this.listener.onTurn, TURN_MS);
    this.listener.onWelcome(welcome);
  }

  private lost({ reason, retry, refused }: Bye) {
    const wasConnected = this.status === 'connected';
    const final = !retry || !!this.source?.once;
    clearInterval(this.turns);
    this.wire = undefined;
    const isNews = this.status === 'connecting' && reason !== this.reason;
    this.reason = reason;
    if (final) this.refused = !!refused && !this.source?.once;
    if (final || wasConnected) this.status = final ? 'closed' : 'reconnecting';
    if (final) this.source?.stop();
    if (final || wasConnected || isNews) this.listener.onLost(reason);
  }
}
