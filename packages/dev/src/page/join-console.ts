import type { TildeConsole } from '@tilde-console/core';
import { addScreenshot } from '@tilde-console/tools';
import { ID_TAKEN, readFrame } from '../link/frames.ts';
import { addSaveDefaults } from '../page-save/save-command.ts';
import { createChannels } from './channels.ts';
import { describeGame } from './details.ts';
import { createSaveLink } from './save-link.ts';
import { recall, remember } from './tab-memory.ts';

/** The first and the longest pause before dialling again, in milliseconds. */
const PAUSE = { first: 500, longest: 5000 };

interface Joining {
  /** The relay's `ws://…/__tilde/join`. */
  url: string;
  WebSocket: typeof WebSocket;
  name?: string;
  /** Tells the console from the others of its page. */
  label?: string;
  /** The dev server's `/__tilde/save/`. With it, the console gets `save_defaults`. */
  saveUrl?: string;
}

/** A console's place at the relay. */
export interface Joined {
  /** Leaves the relay for good, and disconnects those who are attached. */
  dispose(): void;
}

const newSecret = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** Keeps a console joined to a relay until either is disposed of. It says nothing while the relay is down. */
export function joinConsole(con: TildeConsole, joining: Joining): Joined {
  const { url, WebSocket, name, label, saveUrl } = joining;
  const channels = createChannels(con);
  const secretKey = `secret:${name ?? ''}:${label ?? ''}`;
  /** The relay makes the game's id of it. */
  let secret = recall(secretKey) ?? newSecret();
  let pause = PAUSE.first;
  let socket: WebSocket | undefined;
  // Not at once: the page may have no title yet.
  let timer = setTimeout(dial);

  function dial() {
    remember(secretKey, secret);
    const address = new URL(url);
    for (const [key, value] of Object.entries({ secret, ...describeGame(name, label) }))
      address.searchParams.set(key, value);
    const dialled = new WebSocket(address.href);
    socket = dialled;
    // `ws` throws an error that nobody listens for. A close follows it.
    dialled.onerror = () => {};
    dialled.onopen = () => {
      pause = PAUSE.first;
    };
    dialled.onmessage = ({ data }) => {
      const frame = readFrame(String(data));
      if (frame) channels.receive(frame, dialled);
    };
    dialled.onclose = ({ code }) => {
      channels.endAll();
      if (code === ID_TAKEN) secret = newSecret();
      timer = setTimeout(dial, pause);
      pause = Math.min(pause * 2, PAUSE.longest);
    };
  }

  function hangUp() {
    clearTimeout(timer);
    channels.stopServing();
    const last = socket;
    if (!last) return;
    last.onmessage = null;
    last.onclose = null;
    // A browser warns of a socket that is closed unopened.
    if (last.readyState === last.CONNECTING) last.onopen = () => last.close();
    else last.close();
  }

  const scope = con.toolScope();
  scope.onDispose(hangUp);
  // For `tilde mcp`. A game that adds the tool itself knows its canvas better.
  if (globalThis.document && !con.find('tilde.screenshot'))
    scope.onDispose(addScreenshot(con).dispose);
  if (saveUrl) {
    const link = createSaveLink(saveUrl, label ?? '', () => secret);
    scope.onDispose(addSaveDefaults(con, link).dispose);
  }
  return { dispose: scope.dispose };
}
