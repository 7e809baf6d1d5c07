// What the panel and the stories' frame say to each other. Each console has an id of its own, so that
// the panel starts afresh with it, where a remote console would otherwise keep its log and reconnect.
import type { Transport } from '@tilde-console/remote';
import type { Channel as StorybookChannel } from 'storybook/internal/channels';

type Channel = Pick<StorybookChannel, 'emit' | 'on' | 'off'>;
type PortListener = (event: object) => void;

const ASKED = 'tilde-console/asked';
const OPENED = 'tilde-console/opened';
const CLOSED = 'tilde-console/closed';
const MESSAGE = 'tilde-console/message';

/** The port of one console, for either end of the remote protocol. */
export function portFor(channel: Channel, id: string): Transport {
  const listeners = new Set<PortListener>();
  function receive(event: { id: string; data: unknown }) {
    if (event.id === id) listeners.forEach((listener) => listener(event));
  }
  return {
    postMessage: (data: unknown) => channel.emit(MESSAGE, { id, data }),
    addEventListener(_type: 'message', listener: PortListener) {
      if (listeners.size === 0) channel.on(MESSAGE, receive);
      listeners.add(listener);
    },
    removeEventListener(_type: 'message', listener: PortListener) {
      listeners.delete(listener);
      if (listeners.size === 0) channel.off(MESSAGE, receive);
    },
  };
}

/** Tells the panel of a console, now and whenever it asks. Returns the function that withdraws it. */
export function announce(channel: Channel, id: string): () => void {
  const tell = () => channel.emit(OPENED, id);
  channel.on(ASKED, tell);
  tell();
  return () => {
    channel.off(ASKED, tell);
    channel.emit(CLOSED, id);
  };
}

/** Reports the id of the console that is announced, or that there is none. Returns the function that stops it. */
export function followAnnouncements(channel: Channel, report: (id?: string) => void): () => void {
  const reportNone = () => report(undefined);
  channel.on(OPENED, report);
  channel.on(CLOSED, reportNone);
  channel.emit(ASKED);
  return () => {
    channel.off(OPENED, report);
    channel.off(CLOSED, reportNone);
  };
}
