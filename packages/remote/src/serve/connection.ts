import { realTime, type TildeConsole } from '@tilde-console/core';
import { createBucket } from '../protocol/bucket';
import type { Bye, Of } from '../protocol/fields';
import { MAX_REQUEST, MESSAGE_RATE, PLAYER_TIME, PROTOCOL_VERSION } from '../protocol/limits';
import type { Link } from '../protocol/link';
import { writeCompletion } from '../protocol/lists';
import { readRequest, writeReply } from '../protocol/messages';
import type { Reply } from '../protocol/replies';
import type { Request } from '../protocol/requests';
import { Wire } from '../protocol/wire';
import { type Admission, type Door, FULL } from './door';
import type { Peer, ServeOptions } from './options';
import type { Outbox } from './outbox';
import type { Publisher } from './publisher';
import type { Session } from './session';

interface Needs {
  con: TildeConsole;
  door: Door;
  publisher: Publisher;
  options: ServeOptions;
  onAdmitted(): void;
  onEnd(): void;
}

/** What a connection has once it is let in. */
interface Admitted {
  session: Session;
  outbox: Outbox;
  peer: Peer;
}

/** The serving end of one link: nothing until its hello is authorized, then requests within its limits. */
export function serveLink(link: Link, { con, door, publisher, options, onAdmitted, onEnd }: Needs) {
  const messages = createBucket(MESSAGE_RATE);
  const time = createBucket(PLAYER_TIME);
  let greeted = false;
  let inbox = Promise.resolve();
  let admitted: Admitted | undefined;

  const wire = new Wire<Request, Reply>(link, {
    read: readRequest,
    maxLength: MAX_REQUEST,
    meter,
    onMessage,
    onEnd: ended,
  });
  const end = (bye: Bye) => wire.end(bye);
  const place = door.takePlace(() =>
    end({ reason: 'No hello was authorized in time.', retry: true }),
  );
  if (!place) queueMicrotask(() => end(FULL));

  /** Code of the host's that throws must not break the connection. */
  function guarded(name: string, call: () => void) {
    try {
      call();
    } catch (error) {
      con.log.channel('remote').error(`${name} failed:`, error);
    }
  }

  function meter(): string | undefined {
    if (messages.spend(1) < 0)
      return `It sent more than ${MESSAGE_RATE.perSecond} messages a second.`;
    return wire.isClogged ? 'It asked for more than it read.' : undefined;
  }

  function onMessage(request: Request) {
    if (request.type === 'hello' && !greeted) {
      void greet(request);
    } else if (!admitted || request.type === 'hello') {
      end({ reason: `"${request.type}" came out of turn.`, retry: false });
    } else {
      // One at a time, so that in a burst each quick command has ended before the next is counted as running.
      inbox = inbox.then(() => guarded('A request', () => handleTimed(request, admitted!)));
    }
  }

  async function greet(hello: Of<Request, 'hello'>) {
    greeted = true;
    const answer = await door.admit(hello, link.origin, () => wire.isOpen);
    place?.free();
    if ('reason' in answer) end(answer);
    else welcome(answer, hello);
  }

  function welcome({ session, resumed }: Admission, { resume }: Of<Request, 'hello'>) {
    // The peer came back before its old link was found dead.
    session.connection?.end({ reason: 'It connected again.', retry: true });
    clearTimeout(session.expiry);
    if (!wire.isOpen) return door.awaitReturn(session);

    const { name, access, userInfo } = session;
    const peer: Peer = { name, access, userInfo, drop: (reason) => end({ reason, retry: false }) };
    const outbox = publisher.add(wire, session, resume);
    admitted = { session, outbox, peer };
    session.connection = {
      send: (json) => wire.send(json),
      flush: () => outbox.flush(),
      wake: publisher.wake,
      end,
    };
    wire.send(
      writeReply({
        type: 'welcome',
        version: PROTOCOL_VERSION,
        server: publisher.id,
        access,
        resumed,
        next: outbox.log?.cursor.id ?? 0,
      }),
    );
    outbox.pump();
    onAdmitted();
    guarded('onConnect', () => options.onConnect?.(peer));
  }

  function handleTimed(request: Request, from: Admitted) {
    endIfAccessChanged();
    if (!wire.isOpen) return;
    const start = realTime.now();
    handle(request, from);
    if (from.session.access === 'player' && time.spend(realTime.now() - start) < 0)
      end({ reason: "It took too much of the server's time.", retry: false });
  }

  function handle(request: Request, { session, outbox, peer }: Admitted) {
    switch (request.type) {
      case 'run':
        return session.run(request);
      case 'cancel':
        return session.cancel(request.id);
      case 'ack':
        outbox.acknowledge(request.received);
        return publisher.wake();
      case 'complete': {
        const { text, caret } = request;
        return wire.send(writeCompletion(text, caret, session.guest.complete(text, caret)));
      }
      case 'userinfo':
        session.userInfo.clear();
        for (const [name, value] of request.values) session.userInfo.set(name, value);
        return guarded('onUserInfo', () => options.onUserInfo?.(peer));
    }
  }

  /** A peer that borrowed the console's own access loses it with the console, and comes back with the new one. */
  function endIfAccessChanged() {
    const session = admitted?.session;
    if (!wire.isOpen || !session || options.authorize || session.access === con.access) return;
    end({ reason: 'The access level has changed.', retry: true });
    door.end(session);
  }

  function ended({ reason, retry }: Bye) {
    // A hello that is being checked keeps its place, or hanging up would speed up guessing.
    if (!greeted) place?.free();
    if (admitted) {
      const { session, outbox } = admitted;
      publisher.remove(outbox);
      session.connection = undefined;
      if (retry) door.awaitReturn(session);
      else door.end(session);
    }
    onEnd();
    guarded('onDisconnect', () => options.onDisconnect?.(reason, admitted?.peer));
  }

  return { peer: () => admitted?.peer, end, endIfAccessChanged };
}
