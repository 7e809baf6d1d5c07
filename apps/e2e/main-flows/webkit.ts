// WebKitGTK's own small browser, over W3C WebDriver. It is Safari's engine, not Safari.
import { pathOf } from '../../../scripts/engines.js';
import { type Driver, type Point, VIEWPORT } from './driver.ts';
import { startWebKitServer } from './webkit-server.ts';

/** WebDriver's code points for the keys that type nothing. */
const NAMED_KEYS: Record<string, string> = {
  Tab: '\uE004',
  Enter: '\uE006',
  Control: '\uE009',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
};

const DOWN = { type: 'pointerDown', button: 0 };
const UP = { type: 'pointerUp', button: 0 };
const placeOf = ([x, y]: Point) => ({ x: Math.round(x), y: Math.round(y), duration: 0 });
const moveTo = (point: Point) => ({ type: 'pointerMove', ...placeOf(point) });

/** Sends a command: a POST if it has a body. */
async function send<T>(url: string, body?: object, method = body ? 'POST' : 'GET'): Promise<T> {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit answered "${value.error}": ${value.message}`);
  return value;
}

export async function startWebKit(): Promise<Driver> {
  const binary = await pathOf('MiniBrowser');
  const server = await startWebKitServer();
  const alwaysMatch = {
    browserName: 'MiniBrowser',
    'webkitgtk:browserOptions': { binary, args: ['--automation'] },
    timeouts: { script: 120_000 },
  };
  const { sessionId } = await send<{ sessionId: string }>(`${server.url}/session`, {
    capabilities: { alwaysMatch },
  });
  const session = `${server.url}/session/${sessionId}`;
  const act = (type: string, ...actions: object[]) =>
    send<void>(`${session}/actions`, { actions: [{ id: type, type, actions }] });
  const sendKey = (type: string, key: string) =>
    act('key', { type, value: NAMED_KEYS[key] ?? key });
  const evaluate = <T>(expression: string) =>
    send<T>(`${session}/execute/sync`, { script: `return (${expression})`, args: [] });

  const toolbar = await evaluate<number>('outerHeight - innerHeight');
  await send(`${session}/window/rect`, { ...VIEWPORT, height: VIEWPORT.height + toolbar });
  return {
    goto: (url) => send(`${session}/url`, { url }),
    evaluate,
    keyDown: (key) => sendKey('keyDown', key),
    keyUp: (key) => sendKey('keyUp', key),
    mouseMove: (to) => act('pointer', moveTo(to)),
    mouseDown: () => act('pointer', DOWN),
    mouseUp: () => act('pointer', UP),
    doubleClick: (at) => act('pointer', moveTo(at), DOWN, UP, DOWN, UP),
    wheel: (at, deltaY) => act('wheel', { type: 'scroll', ...placeOf(at), deltaX: 0, deltaY }),
    screenshot: async () => Buffer.from(await send<string>(`${session}/screenshot`), 'base64'),
    close: () => send<void>(session, undefined, 'DELETE').finally(server.stop),
  };
}
