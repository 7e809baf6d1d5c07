import { createFrameTask, type FrameTask } from '../platform/frames';
import type { Report } from '../platform/listeners';
import { type Causes, CauseTracker, NO_CAUSES } from './causes';
import type { LogEntry } from './entry';
import type { SubscribeOptions } from './log';
import { LoopBreaker } from './loop-breaker';
import type { Suspect } from './loop-trial';

/** A change to the log. It has no entry if lines only left, or if no sink wants one. */
interface News {
  causes: Causes;
  entry?: LogEntry;
}

const UNCAUSED_CHANGE: News = { causes: NO_CAUSES };

/** A sink or a subscriber. */
class Reader implements Suspect {
  held: News[] = [];

  constructor(
    readonly id: number,
    readonly kind: 'sink' | 'subscriber' | 'passive',
    readonly hear: (news: News) => void,
  ) {}

  hasHeldLines() {
    return this.held.length > 0;
  }

  /** Only what is held now, and not what is added while the reader hears that. */
  release() {
    for (const news of this.held.splice(0)) this.hear(news);
  }
}

/** Tells sinks and subscribers of changes, in such a way that those which log do not feed it for ever. */
export function createReaders(report: Report) {
  const tracker = new CauseTracker();
  const breaker = new LoopBreaker(() => readers.filter(canLoop), endHold);
  const frame = createFrameTask(callSubscribers);
  /** Each subscriber's turn in a frame. */
  const turns = new Set<() => void>();
  /** Replaced, never changed, since a reader may come or go while the others are told. */
  let readers: readonly Reader[] = [];
  let hasSinks = false;
  let hasSuspects = false;
  let nextId = 0;

  const canLoop = (reader: Reader) => reader.kind !== 'passive';

  function setReaders(next: readonly Reader[]) {
    readers = next;
    hasSinks = readers.some((reader) => reader.kind === 'sink');
    hasSuspects = readers.some(canLoop);
    if (!hasSuspects) breaker.acquit();
  }

  function tell(news: News) {
    for (const reader of readers) {
      if (news.causes.length && news.causes.includes(reader.id)) continue;
      // Lines stay in order: none overtakes those that are still held.
      if (canLoop(reader) && (breaker.isHolding || reader.hasHeldLines())) reader.held.push(news);
      else reader.hear(news);
    }
  }

  function endHold(looping: Suspect[]) {
    for (const reader of readers) {
      if (looping.includes(reader)) reader.held = [];
      while (reader.hasHeldLines()) reader.release();
    }
  }

  function callSubscribers() {
    for (const turn of [...turns]) if (turns.has(turn)) turn();
  }

  function addSink(sink: (entry: LogEntry) => unknown) {
    const id = nextId++;
    let isRemoved = false;
    let hasFailed = false;

    /** Only once, or a sink that is down would double the log. */
    function fail(error: unknown) {
      if (hasFailed) return;
      hasFailed = true;
      report('A log sink', error);
    }
    const reader = new Reader(id, 'sink', ({ causes, entry }) => {
      if (entry && !isRemoved) tracker.run([...causes, id], () => sink(entry), fail);
    });
    setReaders([...readers, reader]);
    return () => {
      reader.release();
      isRemoved = true;
      setReaders(readers.filter((other) => other !== reader));
    };
  }

  function subscribe(listener: () => unknown, options?: SubscribeOptions) {
    const id = nextId++;
    /** Of all that it has yet to hear of, the shortest chain of causes. */
    let unheard: Causes | undefined;

    function turn() {
      if (!unheard) return;
      const causes = [...unheard, id];
      unheard = undefined;
      tracker.run(causes, listener, (error) => report('A log subscriber', error));
    }
    const reader = new Reader(id, options?.passive ? 'passive' : 'subscriber', ({ causes }) => {
      if (!unheard || causes.length < unheard.length) unheard = causes;
      if (turns.size) frame.request();
    });
    turns.add(turn);
    setReaders([...readers, reader]);
    return () => {
      turns.delete(turn);
      setReaders(readers.filter((other) => other !== reader));
      if (!turns.size) frame.cancel();
    };
  }

  const notify: FrameTask = {
    ...frame,
    cancel() {
      breaker.acquit();
      frame.cancel();
    },
  };

  return {
    addSink,
    subscribe,
    /** The subscribers' next frame. Cancelling it leaves no timer, and no line held from a sink. */
    notify,
    /** Whether `added` needs the entry, which is not worth making otherwise. */
    wantEntries: () => hasSinks,
    /** A line was logged. */
    added(entry?: LogEntry) {
      if (!readers.length) return;
      const causes = tracker.trace();
      if (hasSuspects && !causes.length) breaker.countLine();
      tell(entry || causes.length ? { causes, entry } : UNCAUSED_CHANGE);
    },
    /** Lines were cleared or evicted. */
    removed: () => tell({ causes: tracker.trace() }),
  };
}
