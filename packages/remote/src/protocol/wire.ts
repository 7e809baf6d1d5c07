import type { Bye, Common } from './fields';
import { BYTES_PER_CHARACTER, HEARTBEAT, MAX_UNSENT, PROBE } from './limits';
import type { Link } from './link';
import { type Json, PING, PONG, writeBye } from './messages';

interface WireOptions<In> {
  read(json: string): In | Common | string;
  maxLength: number;
  /** Sees each message's length before it is read. Returns why the peer must be dropped, if it must. */
  meter(length: number): string | undefined;
  onMessage(message: In): void;
  /** Called once, however the link ends. */
  onEnd(bye: Bye): void;
}

/** Validated messages over a link, with a heartbeat and a reason for every end. */
export class Wire<In extends { type: string }, Out> {
  isOpen = true;
  /** How many characters have been sent. */
  sent = 0;
  private longestSent = 0;
  private misses = 0;
  private rhythm = HEARTBEAT;
  private heartbeat?: ReturnType<typeof setInterval>;

  constructor(
    private readonly link: Link,
    private readonly options: WireOptions<In>,
  ) {
    this.beatAt(HEARTBEAT);
    link.onText = (data) => this.receive(data);
    link.onClose = (reason) => this.finish({ reason, retry: true });
    link.onDoubt = () => this.probe();
  }

  /** The other side may have gone, and has not yet answered. What is sent now may be lost. */
  get isInDoubt() {
    return this.rhythm === PROBE;
  }

  /** How many bytes wait to be sent. */
  get unsent() {
    return this.link.unsent();
  }

  /** More waits to be sent than one long message explains. */
  get isClogged() {
    return this.unsent > MAX_UNSENT + this.longestSent * BYTES_PER_CHARACTER;
  }

  send(json: Json<Out | Common>) {
    if (!this.isOpen) return;
    this.sent += json.length;
    this.longestSent = Math.max(this.longestSent, json.length);
    this.link.send(json);
  }

  end(bye: Bye) {
    this.send(writeBye(bye));
    this.finish(bye);
  }

  private finish(bye: Bye) {
    if (!this.isOpen) return;
    this.isOpen = false;
    clearInterval(this.heartbeat);
    // First, so that this reason is the one that is heard, and not the link's own.
    this.options.onEnd(bye);
    this.link.close();
  }

  /** Silence is counted in beats, not in time, so that a throttled tab or a paused debugger does not blame the peer. */
  private beatAt(rhythm: typeof HEARTBEAT) {
    clearInterval(this.heartbeat);
    this.rhythm = rhythm;
    this.misses = 0;
    this.heartbeat = setInterval(() => {
      this.misses++;
      if (this.misses <= rhythm.misses) this.send(PING);
      else this.end({ reason: 'The other side stopped answering.', retry: true });
    }, rhythm.milliseconds);
  }

  private probe() {
    if (!this.isOpen || this.isInDoubt) return;
    this.beatAt(PROBE);
    this.send(PING);
  }

  private receive(data: unknown) {
    if (!this.isOpen) return;
    this.misses = 0;
    if (this.isInDoubt) this.beatAt(HEARTBEAT);
    const message = this.admit(data);
    if (typeof message === 'string') return this.end({ reason: message, retry: false });
    switch (message.type) {
      case 'bye':
        return this.finish(message as Bye);
      case 'ping':
        return this.send(PONG);
      case 'pong':
        return;
      default:
        this.options.onMessage(message as In);
    }
  }

  /** Gives the message, or as text why the other side must be dropped for it. */
  private admit(data: unknown): In | Common | string {
    const { read, maxLength, meter } = this.options;
    if (typeof data !== 'string') return 'A message was malformed: it is not text.';
    if (data.length > maxLength) return `A message was over the limit of ${maxLength} characters.`;
    const excess = meter(data.length);
    if (excess) return excess;
    const message = read(data);
    return typeof message === 'string' ? `A message was malformed: ${message}.` : message;
  }
}
