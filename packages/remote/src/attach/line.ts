import type { Access, ConnectionStatus } from '@tilde-console/core';
import { createBucket } from '../protocol/bucket';
import type { Bye, Of } from '../protocol/fields';
import { MAX_REPLY, MAX_TOKEN, MESSAGE_RATE, PROTOCOL_VERSION, WINDOW } from '../protocol/limits';
import type { Link } from '../protocol/link';
import { type Json, readReply, writeRequest } from '../protocol/messages';
import { randomId } from '../protocol/random-id';
import type { Reply } from '../protocol/replies';
import type { Request } from '../protocol/requests';
import { Wire } from '../protocol/wire';
import type { Source } from '../transport/source';
import { openTransport, type Transport } from '../transport/transport';

const TURN_MS = 50;
/** Well under the server's limit, so that a delay which bunches messages up does not pass it. */
const PACE = { perSecond: MESSAGE_RATE.perSecond / 2, burst: MESSAGE_RATE.burst / 5 };

type Token = string | (() => string | Promise<string>);
/** Sends a message if there is a connection with room for it, and says whether it did. */
export type TrySend = (request: Json<Request>) => boolean;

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
  private wire?: Wire<Reply, Request>;
  /** In characters, on this connection. */
  private received = 0;
  private acknowledged = 0;
  private turns?: ReturnType<typeof setInterval>;

  constructor(
    private readonly transport: Transport,
    private readonly listener: Listener,
  ) {}

  open(token: Token) {
    this.status = 'connecting';
    const onLink = (link: Link) => {
      void this.greet(link, token);
    };
    const onGone = (reason: string, retry = false) => {
      if (this.status !== 'closed') this.lost({ reason, retry });
    };
    this.source = openTransport(this.transport, 'attached', onLink, onGone);
  }

  /** Ends the connection for good, or until `open` is called again. */
  close(reason: string) {
    if (this.wire) this.wire.end({ reason, retry: false });
    else if (this.status !== 'closed') this.lost({ reason, retry: false });
  }

  readonly trySend: TrySend = (request) => {
    if (this.status !== 'connected' || this.wire!.isInDoubt || this.pace.left() < 1) return false;
    this.send(request);
    return true;
  };

  private send(request: Json<Request>) {
    this.pace.spend(1);
    this.wire?.send(request);
  }

  private async greet(link: Link, token: Token) {
    // A listening end serves one console at a time.
    if (this.wire) return link.close();
    this.received = 0;
    this.acknowledged = 0;
    const wire = new Wire<Reply, Request>(link, {
      read: readReply,
      maxLength: MAX_REPLY,
      meter: (length) => {
        this.received += length;
        return undefined;
      },
      onMessage: (reply) => this.receive(reply),
      onEnd: (bye) => this.lost(bye),
    });
    this.wire = wire;

    let text: unknown;
    try {
      text = typeof token === 'function' ? await token() : token;
    } catch {
      return wire.end({ reason: 'The token function failed.', retry: true });
    }
    if (typeof text !== 'string' || text.length > MAX_TOKEN) {
      const reason = `A token must be text of at most ${MAX_TOKEN} characters.`;
      return wire.end({ reason, retry: false, refused: true });
    }
    wire.send(
      writeRequest({
        type: 'hello',
        version: PROTOCOL_VERSION,
        client: this.client,
        token: text,
        resume: this.listener.resume(),
      }),
    );
  }

  private receive(reply: Reply) {
    const isWelcomeDue = this.status !== 'connected';
    if (isWelcomeDue !== (reply.type === 'welcome'))
      return this.close(`"${reply.type}" came out of turn.`);
    if (reply.type === 'welcome') return this.welcomed(reply);
    this.listener.onReply(reply);
    if (this.received - this.acknowledged <= WINDOW / 4) return;
    this.acknowledged = this.received;
    this.send(writeRequest({ type: 'ack', received: this.received }));
  }

  private welcomed(welcome: Of<Reply, 'welcome'>) {
    if (welcome.version !== PROTOCOL_VERSION)
      return this.close(
        `The server speaks protocol version ${welcome.version}, not ${PROTOCOL_VERSION}.`,
      );
    this.status = 'connected';
    this.access = welcome.access;
    this.refused = false;
    this.source?.succeeded?.();
    this.turns = setInterval(this.listener.onTurn, TURN_MS);
    this.listener.onWelcome(welcome);
  }

  private lost({ reason, retry, refused }: Bye) {
    const canReopen = !this.source?.once;
    const isNewReason = reason !== this.reason;
    clearInterval(this.turns);
    this.wire = undefined;
    this.reason = reason;
    if (!retry || !canReopen) {
      this.status = 'closed';
      this.refused = !!refused && canReopen;
      this.source?.stop();
      this.listener.onLost(reason);
    } else if (this.status === 'connected') {
      this.status = 'reconnecting';
      this.listener.onLost(reason);
    } else if (this.status === 'connecting' && isNewReason) {
      this.listener.onLost(reason);
    }
  }
}
