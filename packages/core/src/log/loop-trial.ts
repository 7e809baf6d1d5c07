/** A reader whose lines are being held back. */
export interface Suspect {
  hasHeldLines(): boolean;
  /** Hands it the lines that were held. */
  release(): void;
}

/** A wait, after which the trial is told whether any line came. */
export interface Wait {
  milliseconds: number;
  /**
   * Which lines may come: replies that were on their way when the hold began, replies to a release,
   * or none. Any others are the game's, and end the trial.
   */
  expects: 'stragglers' | 'replies' | 'silence';
}

/**
 * Finds, by experiment, the readers that keep the log going: lines stop while they are held, and
 * start again when they are released. Returns those readers. A reply takes up to `replyTime` ms.
 */
export function* findLoopingReaders(
  suspects: readonly Suspect[],
  replyTime: number,
): Generator<Wait, Suspect[], boolean> {
  const stragglers: Wait = { milliseconds: replyTime, expects: 'stragglers' };
  const replies: Wait = { milliseconds: replyTime, expects: 'replies' };

  let linesCame = yield stragglers;
  while (linesCame) linesCame = yield stragglers;

  // Most often the game has just stopped logging, and no one replies.
  for (const suspect of suspects) suspect.release();
  if (!(yield replies)) return [];
  yield { milliseconds: replyTime, expects: 'silence' };

  const looping: Suspect[] = [];
  const firstReplyAt = new Map<Suspect, number>();
  let elapsed = 0;
  for (;;) {
    const suspect = suspects.find((next) => next.hasHeldLines() && !looping.includes(next));
    if (!suspect) return looping;
    suspect.release();
    const replied = yield replies;
    elapsed += replyTime;
    if (!replied) continue;

    // One reply may be chance. Two may be a timer of the game's, but that would fire again
    // in a silence as long as the time between them.
    const earlier = firstReplyAt.get(suspect);
    const silence = replyTime + elapsed - (earlier ?? elapsed);
    if (earlier === undefined) firstReplyAt.set(suspect, elapsed);
    else looping.push(suspect);
    yield { milliseconds: silence, expects: 'silence' };
    elapsed += silence;
  }
}
