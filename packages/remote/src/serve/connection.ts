import type { TildeConsole } from '@tilde-console/core';
import { createBucket } from '../protocol/bucket';
import {
  HELLO_MS,
  MAX_REQUEST,
  MAX_UNSENT,
  MESSAGE_RATE,
  PLAYER_TIME,
  PROTOCOL_VERSION,
} from '../protocol/limits';
import { type Of, readRequest, type Reply, type Request } from '../protocol/messages';
import { type Bye, createWire } from '../protocol/wire';
import type { Link } from '../transport/link';
import type { Door } from './door';
import type { Peer, ServeOptions } from './options';
import type { Outbox } from './outbox';
import type { Publisher } from './publisher';
import type { Session } from './session';
import { toWire } from './state-feed';

interface Needs {
  con: TildeConsole;
  door: Door;
  publisher: Publisher;
  options: ServeOptions;
  onAdmitted(): void;
  onEnd(): void;
}

/** The serving end of one link: nothing until its hello is authorized, then requests within its limits. */
export function serveLink(link: Link, { con, door, publisher, options, onAdmitted, onEnd }: Needs) {
  const messages = createBucket(MESSAGE_RATE);
  const time = createBucket(PLAYER_TIME);
  let greeted = false;
  let inbox = Promise.resolve();
  let inside: { session: Session; outbox: Outbox; peer: Peer } | undefined;

  /** A callback of the host's that throws must not break the connection. */
  function tell(name: string, call: () => void) {
    try {
      call();
    } catch (error) {
      con.log.channel('remote').error(`${name} failed:`, error);
    }
  }

  function meter(): string | undefined {
    if (messages(1) < 0) return `It sent more than ${MESSAGE_RATE.perSecond} messages a second.`;
    return link.unsent() > MAX_UNSENT ? 'It asked for more than it read.' : undefined;
  }

  function ended({ reason, retry }: Bye) {
    clearTimeout(deadline);
    // A hello that is being checked keeps its place until the answer, or hanging up would speed up guessing.
    if (!greeted && typeof place === 'function') place();
    if (inside) {
      const { session, outbox } = inside;
      publisher.remove(outbox);
      session.deliver = session.kick = undefined;
      if (retry) door.awaitReturn(session);
      else door.end(session);
    }
    onEnd();
    tell('onDisconnect', () => options.onDisconnect?.(reason, inside?.peer));
  }

  async function greet(hello: Of<Request, 'hello'>) {
    greeted = true;
    const answer = await door.admit(hello, link, wire.isOpen);
    if (typeof place === 'function') place();
    if ('reason' in answer) return wire.end(answer);
    const { session, resumed } = answer;
    // The peer came back before its old link was found dead.
    session.kick?.({ reason: 'It connected again.', retry: true });
    clearTimeout(session.expiry);
    clearTimeout(deadline);
    if (!wire.isOpen()) return door.awaitReturn(session);

    const { name, access } = session;
    const outbox = publisher.add(wire, session, hello.resume);
    wire.send({
      type: 'welcome',
      version: PROTOCOL_VERSION,
      server: publisher.id,
      access,
      resumed,
      next: outbox.cursor?.id ?? 0,
    });
    const peer: Peer = {
      name,
      access,
      userInfo: session.userInfo,
      drop: (reason) => wire.end({ reason: reason.slice(0, 500), retry: false }),
    };
    inside = { session, outbox, peer };
    session.kick = wire.end;
    session.deliver = (json, isResult) => {
      // What a command printed and changed arrives before its result.
      if (isResult) outbox.flush();
      wire.sendText(json);
    };
    outbox.pump();
    onAdmitted();
    tell('onConnect', () => options.onConnect?.(peer));
  }

  function handle(request: Request, { session, outbox, peer }: NonNullable<typeof inside>) {
    if (request.type === 'run') session.run(request);
    else if (request.type === 'cancel') session.cancel(request.id);
    else if (request.type === 'ack') outbox.acknowledge(request.received);
    else if (request.type === 'complete') {
      const { text, caret } = request;
      wire.sendText(
        toWire({
          type: 'completion',
          text,
          caret,
          completion: session.guest.complete(text, caret),
        }),
      );
    } else if (request.type === 'userinfo') {
      session.userInfo.clear();
      for (const [name, value] of request.values) session.userInfo.set(name, value);
      tell('onUserInfo', () => options.onUserInfo?.(peer));
    }
  }

  function onMessage(request: Request) {
    if (request.type === 'hello' && !greeted) return void greet(request);
    if (!inside || request.type === 'hello')
      return wire.end({ reason: `"${request.type}" came out of turn.`, retry: false });
    // One at a time, so that in a burst each quick command has ended before the next is counted as running.
    inbox = inbox.then(() => tell('A request', () => take(request)));
  }

  function take(request: Request) {
    if (!wire.isOpen() || !checkAccess()) return;
    const start = performance.now();
    handle(request, inside!);
    if (inside!.session.access === 'player' && time(performance.now() - start) < 0) {
      wire.end({ reason: "It took too much of the server's time.", retry: false });
    }
  }

  /** A peer that borrowed the console's own access loses it with the console, and comes back with the new one. */
  function checkAccess(): boolean {
    const session = inside?.session;
    if (!session || options.authorize || session.access === con.access) return true;
    wire.end({ reason: 'The access level has changed.', retry: true });
    door.end(session);
    return false;
  }

  const wire = createWire<Request, Reply>(link, {
    read: readRequest,
    maxLength: MAX_REQUEST,
    meter,
    onMessage,
    onEnd: ended,
  });
  const deadline = setTimeout(
    () => wire.end({ reason: 'No hello was authorized in time.', retry: true }),
    HELLO_MS,
  );
  const place = door.queue();
  if (typeof place !== 'function') queueMicrotask(() => wire.end(place));

  return { peer: () => inside?.peer, end: wire.end, checkAccess };
}
