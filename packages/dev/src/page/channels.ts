import type { TildeConsole } from '@tilde-console/core';
import { type ConsoleServer, serveConsole } from '@tilde-console/remote';
import { type Frame, framesOf, writeFrame } from '../link/frames.ts';

const OPEN = 1;
const CLOSED = 3;

interface Carrier {
  readonly bufferedAmount: number;
  send(text: string): void;
}

/** One peer's share of the game's socket, in the shape of a socket. */
class Channel extends EventTarget {
  readyState = OPEN;

  constructor(
    private readonly number: number,
    private readonly carrier: Carrier,
  ) {
    super();
  }

  get bufferedAmount() {
    return this.carrier.bufferedAmount;
  }

  send(text: string) {
    for (const frame of framesOf(this.number, text)) this.carrier.send(frame);
  }

  close() {
    if (this.readyState === OPEN) this.carrier.send(writeFrame('close', this.number));
    this.end();
  }

  /** The other side has gone. */
  end() {
    this.readyState = CLOSED;
    this.dispatchEvent(new Event('close'));
  }
}

type OnConnection = (channel: Channel, request: { headers: object }) => void;

/** Serves a console to the peers that the relay lets in. Until the first comes, it costs the game nothing. */
export function createChannels(con: TildeConsole) {
  const channels = new Map<number, Channel>();
  let serving: { server: ConsoleServer; access: string; stopAudit(): void } | undefined;
  let onConnection: OnConnection | undefined;

  function serve() {
    const { access } = con;
    const source = {
      on(_: 'connection', listener: OnConnection) {
        onConnection = listener;
      },
      off() {},
    };
    // The relay has checked the token.
    const server = serveConsole(con, source, { authorize: () => access });
    return { server, access, stopAudit: con.on('audit', followAccess) };
  }

  function stopServing() {
    serving?.stopAudit();
    serving?.server.close();
    serving = undefined;
  }

  /** Peers borrow the console's access. When it changes they are told to retry, and get the new one. */
  function followAccess() {
    if (serving && serving.access !== con.access) stopServing();
  }

  return {
    receive({ kind, channel: number, text }: Frame, carrier: Carrier) {
      followAccess();
      const channel = channels.get(number);
      if (kind === 'open') {
        const opened = new Channel(number, carrier);
        channels.set(number, opened);
        serving ??= serve();
        onConnection?.(opened, { headers: {} });
      } else if (kind === 'close') {
        channels.delete(number);
        channel?.end();
      } else {
        channel?.dispatchEvent(new MessageEvent('message', { data: text }));
      }
    },

    /** The socket has closed. The peers' jobs wait for them to come back. */
    endAll() {
      for (const channel of channels.values()) channel.end();
      channels.clear();
    },

    stopServing,
  };
}
