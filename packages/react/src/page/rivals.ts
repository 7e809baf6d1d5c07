// The consoles that open over one page. A toggle that several of them answer to goes to one alone.
import { deepest, encloses } from './elements';
import { listen } from './listen';
import { sharedIn } from './shared';

/** What the others need to know of a console. */
export interface Rival {
  /** Where it draws. It is also what tells one console from another. */
  layer: HTMLElement | undefined;
  /** Whether it is open over the page. */
  open: boolean;
  /** The keys or chords that toggle it, named as for `bind`. */
  keys: readonly string[];
}

interface Rivals {
  /** The last is the one that was mounted or pointed at most recently. */
  all: (() => Rival)[];
  /** Each console asks in turn, and the first may have closed before the second does. */
  lastChoice?: { occasion: unknown; layer: HTMLElement | undefined };
  stop(): void;
}

const shared = () => sharedIn<Rivals>(window, 'rivals');

function createRivals(): Rivals {
  /** Pointing at an element is pointing at the consoles that are mounted nearest to it. */
  function point(event: Event) {
    if (rivals.all.length < 2) return;
    for (const node of event.composedPath()) {
      if (!(node instanceof Element)) continue;
      const near = rivals.all.filter((rival) => encloses(node, rival().layer));
      if (near.length === 0) continue;
      rivals.all = [...rivals.all.filter((rival) => !near.includes(rival)), ...near];
      return;
    }
  }

  const stop = listen(window, { pointerover: point, pointerdown: point }, { capture: true });
  const rivals: Rivals = { all: [], stop };
  return rivals;
}

/** Counts a console among those of the page. Returns the function that takes it out. */
export function joinRivals(getRival: () => Rival): () => void {
  const rivals = shared().ensure(createRivals);
  rivals.all.push(getRival);
  return () => {
    rivals.all = rivals.all.filter((rival) => rival !== getRival);
    if (rivals.all.length > 0) return;
    rivals.stop();
    shared().drop();
  };
}

/** The open one that has the focus, else an open one, else the most recent. */
function choose(candidates: Rival[]): Rival | undefined {
  const open = candidates.filter((rival) => rival.open);
  const focused = open.find(({ layer }) => layer && encloses(layer, deepest('activeElement')));
  return focused ?? open.at(-1) ?? candidates.at(-1);
}

/**
 * Whether a toggle is for the console with this layer. `occasion` is the same for all that ask about
 * one toggle, such as its event. `answers` picks out the consoles that would act on it.
 */
export function isChosen(
  layer: HTMLElement | undefined,
  occasion: unknown,
  answers: (rival: Rival) => boolean = () => true,
): boolean {
  const rivals = shared().get();
  if (!rivals || rivals.all.length < 2) return true;
  if (!rivals.lastChoice || rivals.lastChoice.occasion !== occasion) {
    const onPage = rivals.all.map((rival) => rival()).filter((rival) => rival.layer?.isConnected);
    rivals.lastChoice = { occasion, layer: choose(onPage.filter(answers))?.layer };
  }
  return rivals.lastChoice.layer === layer;
}
