import { listen, together } from '../page/listen';
import { safeAddress } from './address';
import type { Recorder } from './recorder';
import { FIRST_BAD_STATUS } from './request';

/** What a script asked for itself, which is taken only with `network`. */
const REQUESTS = ['fetch', 'xmlhttprequest', 'beacon'];
const MAX_UNPAIRED = 200;

type Witness = 'element' | 'timing';

/** Nothing, for an element that loads nothing. */
function addressOf(element: Element): string | undefined {
  const { currentSrc, src, href, data } = element as Element & Record<string, unknown>;
  const inSvg = (href as SVGAnimatedString | undefined)?.baseVal;
  // An empty `src` reads as the page's own address.
  if (element.getAttribute('src') === '') return undefined;
  return [currentSrc, src, href, inSvg, data].find(
    (address): address is string => typeof address === 'string' && address !== '',
  );
}

/**
 * Failed loads. An element in the document tells of its own, without a status. Resource timing has the
 * status in some browsers, and also knows of fonts, style images and a `new Image()` outside the
 * document. Returns the function that stops it.
 */
export function captureAssets(recorder: Recorder): () => void {
  /** The failures that one witness has told of, and of which the other may yet. */
  const unpaired = new Map<string, Witness[]>();

  function report(address: string, witness: Witness, outcome: string) {
    const subject = `GET ${safeAddress(address)}`;
    const earlier = unpaired.get(subject) ?? [];
    if (earlier.length && earlier[0] !== witness) {
      earlier.pop();
      return;
    }
    if (unpaired.size === MAX_UNPAIRED) unpaired.clear();
    if (earlier.length < MAX_UNPAIRED) earlier.push(witness);
    unpaired.set(subject, earlier);
    recorder.reportFailure(subject, outcome);
  }

  function takeTimings(entries: PerformanceEntryList) {
    for (const entry of entries as PerformanceResourceTiming[]) {
      const { name, initiatorType, responseStatus, duration } = entry;
      const hasFailed = responseStatus >= FIRST_BAD_STATUS && !REQUESTS.includes(initiatorType);
      if (hasFailed && recorder.claim(entry))
        report(name, 'timing', `${responseStatus} (${Math.round(duration)} ms)`);
    }
  }

  const hasTimings = globalThis.PerformanceObserver?.supportedEntryTypes?.includes('resource');
  const observer = hasTimings
    ? new PerformanceObserver((list) => takeTimings(list.getEntries()))
    : undefined;
  observer?.observe({ type: 'resource' });
  // A browser fetches what the HTML names ahead of time, so a load may fail before this runs, and its element tell later.
  const fetchedAhead = new Set(hasTimings ? performance.getEntriesByType('resource') : []);

  function error(event: Event) {
    const element = event.target as Element;
    const address = element.localName && addressOf(element);
    if (!address || !recorder.claim(event)) return;
    const newest = hasTimings && performance.getEntriesByName(address, 'resource').at(-1);
    if (newest && fetchedAhead.delete(newest)) takeTimings([newest]);
    takeTimings(observer?.takeRecords() ?? []);
    report(address, 'element', `failed to load in <${element.localName}>`);
  }

  return together(listen(globalThis, { error }, true), () => observer?.disconnect());
}
