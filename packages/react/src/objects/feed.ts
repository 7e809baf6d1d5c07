import type { ConsoleView } from '@tilde-console/core';
import { watchInView } from '../page/in-view';
import {
  ask,
  canAsk,
  encode,
  type FieldFacts,
  type Page,
  type PageAddress,
  runObj,
} from './questions';

const TICK_MS = 100;
/** What one question may hold. The first two are the command's own limits. */
const MAX_READS = 200;
const MAX_PAGES = 32;
const MAX_PATHS_LENGTH = 100_000;
/** How many fields are remembered after they have left the screen. */
const MAX_REMEMBERED = 2000;

/** What an element shows. */
export interface Wants {
  paths: readonly string[];
  pages?: readonly PageAddress[];
}

export const pageKey = ({ path, from }: PageAddress) => JSON.stringify([path, from]);

/** The first items that fit a question. */
function within<T>(items: T[], count: number): T[] {
  let length = 0;
  return items.slice(0, count).filter((item) => {
    length += encode(item).length;
    return length <= MAX_PATHS_LENGTH;
  });
}

/** Keeps the earlier object if nothing has changed, so that nothing is drawn again. */
function store<T>(known: Map<string, T>, key: string, fresh: T | undefined): boolean {
  const isNews = !!fresh && JSON.stringify(known.get(key)) !== JSON.stringify(fresh);
  if (isNews) known.set(key, fresh);
  return isNews;
}

/** All that is on screen of a console's objects, kept fresh by one question at a time. */
function createFeed(view: ConsoleView) {
  const fields = new Map<string, FieldFacts>();
  const pages = new Map<string, Page>();
  const shown = new Map<Element, () => Wants>();
  const listeners = new Set<() => void>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isAsking = false;
  let isBehind = false;
  let pagesVersion = 0;
  /** Why the last question failed. The log has it too, so no more are asked until `retry`. */
  let failure: string | undefined;

  const notify = () => [...listeners].forEach((listener) => listener());

  function question() {
    const wants = [...shown].flatMap(([element, get]) =>
      element.ownerDocument.hidden ? [] : get(),
    );
    const paths = new Set(wants.flatMap(({ paths }) => paths));
    const addresses = new Map(
      wants.flatMap((want) => want.pages ?? []).map((page) => [pageKey(page), page]),
    );
    // More may be open than one question holds, and those not yet seen must not starve.
    const isKnown = (page: PageAddress) => Number(pages.has(pageKey(page)));
    const newFirst = [...addresses.values()].sort((a, b) => isKnown(a) - isKnown(b));
    return {
      read: within([...paths], MAX_READS),
      list: within(newFirst, MAX_PAGES),
    };
  }

  async function update() {
    const { read, list } = question();
    if (failure || read.length + list.length === 0 || !canAsk(view)) return;
    const answer = await ask(view, { read, list });
    if (typeof answer === 'string') {
      // A link that dropped, or a command that went, is waited for.
      if (canAsk(view)) failure = answer;
      return;
    }
    if (fields.size > MAX_REMEMBERED) fields.clear();
    read.forEach((path, index) => store(fields, path, answer.read[index]));
    const changes = list.filter((page, index) => store(pages, pageKey(page), answer.list[index]));
    if (changes.length > 0) pagesVersion++;
  }

  /** Asks now, or as soon as the question under way is answered. */
  async function refresh() {
    isBehind = isAsking;
    if (isAsking) return;
    clearTimeout(timer);
    isAsking = true;
    try {
      await update();
    } finally {
      isAsking = false;
      if (shown.size > 0) timer = setTimeout(refresh, isBehind ? 0 : TICK_MS);
    }
    notify();
  }

  return {
    field: (path: string) => fields.get(path),
    page: (address: PageAddress) => pages.get(pageKey(address)),
    pagesVersion: () => pagesVersion,
    failure: () => failure,
    refresh,
    notify,

    retry() {
      failure = undefined;
      void refresh();
    },

    subscribe(listener: () => void): () => void {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },

    /** Follows what `wants` names while `element` is on screen. Returns the function that stops it. */
    follow(element: Element, wants: () => Wants): () => void {
      function setShown(isShown: boolean) {
        const wasIdle = shown.size === 0;
        if (isShown) shown.set(element, wants);
        else shown.delete(element);
        if (shown.size === 0) clearTimeout(timer);
        else if (wasIdle) void refresh();
      }
      const stopWatching = watchInView(element, setShown);
      return () => {
        stopWatching();
        setShown(false);
      };
    },

    async write(path: string, text: string) {
      const result = await runObj<FieldFacts>(view, [path, text]);
      store(fields, path, result.data);
      return result;
    },

    /** Runs a getter once. Resolves to why it failed, if it did. */
    async runGetter(path: string): Promise<string | undefined> {
      const answer = await ask(view, { run: path });
      if (typeof answer === 'string') return answer;
      if (answer.run?.error) return answer.run.error;
      store(fields, path, answer.run);
      notify();
    },
  };
}
export type Feed = ReturnType<typeof createFeed>;

const feeds = new WeakMap<ConsoleView, Feed>();

/** One for each console, so that the tab and the pinned fields share a question. */
export function feedOf(view: ConsoleView): Feed {
  if (!feeds.has(view)) feeds.set(view, createFeed(view));
  return feeds.get(view)!;
}
