import { type Log, type LogEntry, realTime } from '@tilde-console/core';
import { useEffect, useState } from 'react';
import { together } from '../page/listen';
import type { LogModel } from '../state/log-model';
import { useUi } from '../state/provider';

const MAX_NOTICES = 6;
/** A flood of warnings must not cost a render each frame. */
const INTERVAL_MS = 100;

interface Notice extends LogEntry {
  /** When it leaves the screen, by `realTime.now()`. */
  until: number;
}

interface Notices {
  notices: Notice[];
  errors: number;
}

const NONE: Notices = { notices: [], errors: 0 };

/** Differs whenever what is drawn would. */
const signatureOf = ({ notices, errors }: Notices) =>
  [errors, ...notices.map(({ id, count }) => `${id}×${count}`)].join();

/** Goes through a log from an id on. Each call of the result takes what has come since the one before. */
function createCursor(log: Log, fromId: number) {
  let nextId = fromId;
  let lastCount: number | undefined;

  return function takeNews() {
    const idsForScreen: number[] = [];
    let errors = 0;
    // From the last entry that was seen, since a repeat changes that one.
    log.scan(nextId - 1, Infinity, (_, { level, screen, count }, id) => {
      const countSeen = id < nextId ? (lastCount ?? count) : 0;
      const fresh = count - countSeen;
      if (level === 'error') errors += fresh;
      if (fresh && (screen || level === 'error' || level === 'warn')) idsForScreen.push(id);
    });
    nextId = log.firstId + log.size;
    lastCount = log.at(-1)?.count;
    return { idsForScreen, errors };
  };
}

/** Reports the notices as they come and expire. Returns the function that stops it. */
function watchNotices(
  { log, seenUpTo }: LogModel,
  seconds: number,
  report: (now: Notices) => void,
): () => void {
  const takeNews = createCursor(log, seenUpTo);
  let current = NONE;
  let updatedAt = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function updateIn(milliseconds: number) {
    clearTimeout(timer);
    timer = setTimeout(update, milliseconds);
  }

  function update() {
    clearTimeout(timer);
    const now = realTime.now();
    updatedAt = now;
    const { idsForScreen, errors } = takeNews();
    const added = idsForScreen
      .slice(-MAX_NOTICES)
      .map((id) => ({ ...log.at(id - log.firstId)!, until: now + seconds * 1000 }));
    // A repeat takes the place of its own earlier notice.
    const earlier = current.notices.filter(({ id }) => id !== idsForScreen[0]);
    const notices = [...earlier, ...added].filter(({ until }) => until > now).slice(-MAX_NOTICES);

    const [oldest] = notices;
    if (oldest) updateIn(oldest.until - now + 1);
    const before = current;
    current = { notices, errors: before.errors + errors };
    if (signatureOf(current) !== signatureOf(before)) report(current);
  }

  function onLog() {
    const wait = updatedAt + INTERVAL_MS - realTime.now();
    if (wait > 0) updateIn(wait);
    else update();
  }

  update();
  return together(log.subscribe(onLog), () => clearTimeout(timer));
}

/** The recent entries for the screen, and how many errors came since the window was last open. */
export function useNotices(model: LogModel, seconds: number): Notices {
  const { safely } = useUi();
  const [state, setState] = useState(NONE);
  useEffect(() => {
    const stop = safely(watchNotices(model, seconds, setState));
    return () => {
      stop();
      setState(NONE);
    };
  }, [model, seconds, safely]);
  return state;
}
