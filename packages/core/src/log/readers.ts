import { createFrameTask } from '../platform/frames';
import type { Report } from '../platform/listeners';
import { type Causes, CauseTracker } from './causes';
import type { LogEntry } from './entry';

interface Sink {
  id: number;
  hear(entry: LogEntry): unknown;
  hasFailed: boolean;
}

interface Subscriber {
  id: number;
  hear(): unknown;
  /** Of all the changes that it has yet to hear of, the shortest chain of causes. */
  unheard?: Causes;
}

/** Tells sinks and subscribers of changes. None hears what it caused, so those that log do not feed the log for ever. */
export function createReaders(report: Report) {
  const tracker = new CauseTracker();
  const sinks = new Set<Sink>();
  const subscribers = new Set<Subscriber>();
  const notify = createFrameTask(callSubscribers);
  let nextId = 0;

  function callSubscribers() {
    for (const subscriber of [...subscribers]) {
      const { id, hear, unheard } = subscriber;
      if (!unheard || !subscribers.has(subscriber)) continue;
      subscriber.unheard = undefined;
      tracker.run([...unheard, id], hear, (error) => report('A log subscriber', error));
    }
  }

  function wakeSubscribers(causes: Causes) {
    for (const subscriber of subscribers) {
      if (causes.includes(subscriber.id)) continue;
      const { unheard } = subscriber;
      if (!unheard || causes.length < unheard.length) subscriber.unheard = causes;
      notify.request();
    }
  }

  /** Only once, or a sink that is down would double the log. */
  function reportSink(sink: Sink, error: unknown) {
    if (sink.hasFailed) return;
    sink.hasFailed = true;
    report('A log sink', error);
  }

  function callSinks(entry: LogEntry, causes: Causes) {
    for (const sink of sinks) {
      const { id, hear } = sink;
      if (causes.includes(id)) continue;
      tracker.run(
        [...causes, id],
        () => hear(entry),
        (error) => reportSink(sink, error),
      );
    }
  }

  return {
    /** The subscribers' next frame. */
    notify,
    addSink(hear: Sink['hear']) {
      const sink = { id: nextId++, hear, hasFailed: false };
      sinks.add(sink);
      return () => {
        sinks.delete(sink);
      };
    },
    subscribe(hear: Subscriber['hear']) {
      const subscriber = { id: nextId++, hear };
      subscribers.add(subscriber);
      return () => {
        subscribers.delete(subscriber);
        if (!subscribers.size) notify.cancel();
      };
    },
    /** Whether `changed` needs the new entry, which is not worth making otherwise. */
    wantEntries: () => sinks.size > 0,
    /** A line was logged, or lines left. */
    changed(entry?: LogEntry) {
      if (!entry && !subscribers.size) return;
      const causes = tracker.trace();
      wakeSubscribers(causes);
      if (entry) callSinks(entry, causes);
    },
  };
}
