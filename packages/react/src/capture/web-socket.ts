import { together } from '../page/listen';
import { aroundCalls, patch } from './patch';
import type { Recorder } from './recorder';
import { watchRequest } from './request';

const SWITCHING_PROTOCOLS = 101;
/** Done, going away, and no code given. */
const GOOD_ENDS = [1000, 1001, 1005];
/** From here on, a code means what the game says it does. */
const FIRST_OWN_CODE = 3000;

/** Returns the function that stops it. */
export function captureWebSocket(recorder: Recorder): () => void {
  const closedByGame = new WeakSet<WebSocket>();
  const { prototype } = WebSocket;

  function watch(socket: WebSocket) {
    const request = watchRequest(recorder, 'WS', socket.url);
    if (!request) return;
    // Not at `open`: a link that is dropped as soon as it opens is still failing.
    socket.addEventListener('message', () => request.answered(SWITCHING_PROTOCOLS), { once: true });
    let wasGivenUp = false;
    // A game may also call `close` as it handles a failure, which is then still one.
    socket.addEventListener('error', () => {
      wasGivenUp = closedByGame.has(socket);
    });
    socket.addEventListener('close', ({ code }) => {
      const isGood = GOOD_ENDS.includes(code) || code >= FIRST_OWN_CODE;
      if (!isGood && !wasGivenUp) request.failed(`closed with ${code}`);
    });
  }

  const close = aroundCalls((call, _args, socket: WebSocket) => {
    const result = call();
    closedByGame.add(socket);
    return result;
  });

  const stopConstructing = patch(globalThis, 'WebSocket', (original) => {
    const wrapper: typeof WebSocket = new Proxy(original, {
      construct(target, args, subclass) {
        const socket: WebSocket = Reflect.construct(
          target,
          args,
          subclass === wrapper ? target : subclass,
        );
        watch(socket);
        return socket;
      },
    });
    return wrapper;
  });
  // So that `socket.constructor === WebSocket` stays true.
  return together(
    stopConstructing,
    patch(prototype as { constructor: object }, 'constructor', () => WebSocket),
    patch(prototype, 'close', close),
  );
}
