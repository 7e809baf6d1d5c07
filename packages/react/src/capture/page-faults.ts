import { listen, together } from '../page/listen';
import { frameAt, safeAddress } from './address';
import type { Recorder } from './recorder';

/** How Chromium, Firefox and WebKit say that a `fetch` failed. */
const NETWORK_FAILURE = /^(Failed to fetch|NetworkError when|Load failed)/;
const HAS_FRAME = /:\d+:\d+\)?$/m;

function uncaught({ error, message, filename, lineno, colno }: ErrorEvent): unknown[] {
  // A syntax error has no frames, and nor has a thrown string.
  const needsPlace = filename && !(error instanceof Error && HAS_FRAME.test(error.stack ?? ''));
  const place = needsPlace ? [frameAt(filename, lineno, colno)] : [];
  return ['Uncaught', error ?? String(message).replace(/^Uncaught /, ''), ...place];
}

function reportRejection(recorder: Recorder, reason: unknown) {
  const isNetwork = reason instanceof TypeError && NETWORK_FAILURE.test(reason.message);
  const note = isNetwork ? recorder.shared.limit.admit(reason.message) : '';
  if (note === undefined) return;
  recorder.report('error', ['Uncaught (in promise)', reason, ...(note ? [note.trim()] : [])]);
}

function reportViolation(recorder: Recorder, event: SecurityPolicyViolationEvent) {
  const { blockedURI, effectiveDirective, disposition, sourceFile, lineNumber, columnNumber } =
    event;
  const level = disposition === 'report' ? 'warn' : 'error';
  if (!recorder.wants(level) || !recorder.claim(event)) return;
  // Not an address, but a word such as `inline` or `eval`.
  const blocked = /^[\w-]*$/.test(blockedURI) ? blockedURI : safeAddress(blockedURI);
  const verb = level === 'warn' ? 'would block' : 'blocked';
  const text = `Content Security Policy: ${effectiveDirective} ${verb} ${blocked}`;
  const place = sourceFile && lineNumber ? frameAt(sourceFile, lineNumber, columnNumber) : '';
  recorder.reportLimited(level, text + place, text + place);
}

/** Uncaught errors, rejections, policy violations and lost WebGL contexts. Returns the function that stops it. */
export function capturePageFaults(recorder: Recorder): () => void {
  const takes = (event: Event) => recorder.wants('error') && recorder.claim(event);
  const stopListening = listen(globalThis, {
    error(event) {
      // An element's own `error` event may bubble this far.
      if ('message' in event && takes(event)) recorder.report('error', uncaught(event));
    },
    unhandledrejection(event) {
      if (takes(event)) reportRejection(recorder, event.reason);
    },
    securitypolicyviolation: (event) => reportViolation(recorder, event),
  });

  // The event does not bubble. It is not cancelled: whether to restore the context is the game's choice.
  function onContextLost(event: Event) {
    if (takes(event)) recorder.report('error', ['WebGL context lost:', event.target]);
  }
  addEventListener('webglcontextlost', onContextLost, true);
  return together(stopListening, () =>
    removeEventListener('webglcontextlost', onContextLost, true),
  );
}
