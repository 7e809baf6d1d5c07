import type { Link } from '../transport/link';
import { HEARTBEAT } from './limits';
import type { Of, Request } from './messages';

export type Bye = Omit<Of<Request, 'bye'>, 'type'>;

interface WireOptions<In> {
  read(json: string): In | string;
  maxLength: number;
  /** Sees each message's length before it is read. Returns why the peer must be dropped, if it must. */
  meter(length: number): string | undefined;
  onMessage(message: In): void;
  /** Called once, however the link ends. */
  onEnd(bye: Bye): void;
}

/** Turns a link into validated messages, with a heartbeat and a reason for every end. */
export function createWire<In extends { type: string }, Out>(link: Link, options: WireOptions<In>) {
  let ended = false;
  let misses = 0;
  let sent = 0;

  function sendText(json: string) {
    if (ended) return;
    sent += json.length;
    link.send(json);
  }
  const send = (message: Out | Of<Request, 'ping' | 'pong' | 'bye'>) =>
    sendText(JSON.stringify(message));

  function finish(bye: Bye) {
    if (ended) return;
    ended = true;
    clearInterval(heartbeat);
    // First, so that this reason is the one that is heard, and not the link's own.
    options.onEnd(bye);
    link.close();
  }
  function end(bye: Bye) {
    send({ type: 'bye', ...bye });
    finish(bye);
  }

  // Counted in beats, not in time, so that a throttled tab or a paused debugger does not blame the peer.
  const heartbeat = setInterval(() => {
    if (++misses > HEARTBEAT.misses)
      end({ reason: 'The other side stopped answering.', retry: true });
    else send({ type: 'ping' });
  }, HEARTBEAT.milliseconds);

  link.onClose = (reason) => finish({ reason, retry: true });
  link.onText = (json) => {
    if (ended) return;
    misses = 0;
    if (typeof json !== 'string')
      return end({ reason: 'A message was malformed: it is not text.', retry: false });
    const tooLong =
      json.length > options.maxLength &&
      `A message was over the limit of ${options.maxLength} characters.`;
    const reason = tooLong || options.meter(json.length);
    if (reason) return end({ reason, retry: false });
    const message = options.read(json);
    if (typeof message === 'string')
      end({ reason: `A message was malformed: ${message}.`, retry: false });
    else if (message.type === 'bye') finish(message as unknown as Bye);
    else if (message.type === 'ping') send({ type: 'pong' });
    else if (message.type !== 'pong') options.onMessage(message);
  };

  return { send, sendText, end, sent: () => sent, isOpen: () => !ended, unsent: link.unsent };
}
export type Wire<Out> = ReturnType<typeof createWire<{ type: string }, Out>>;
