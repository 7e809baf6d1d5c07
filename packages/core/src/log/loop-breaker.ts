import { globals } from '../platform/globals';
import { findLoopingReaders, type Suspect, type Wait } from './loop-trial';

/** A longer pause between lines ends a streak. It is also how long the game's lines can be held. */
const MAX_PAUSE_MS = 250;
/** Added to the time allowed for a reply, since a subscriber first waits for a frame. */
const FRAME_SLACK_MS = 40;
/** A streak is first tried when it has both this many lines and this many bursts. */
const FIRST_TRIAL = { lines: 33, bursts: 8 };
/** Trials get rarer as a streak goes on, down to one in this many bursts. */
const MAX_BURSTS_BETWEEN_TRIALS = 600;
/** Each trial of a streak waits out this many times more stragglers than the one before. */
const PATIENCE_GROWTH = 4;
/** A shorter time says too little about the pace of lines. */
const MIN_MEASURED_MS = 4;
/** Bounds the memory that a hold takes. */
const MAX_HELD_LINES = 20_000;

/** Lines that have followed one another without a pause. */
const newStreak = (now: number) => ({
  lines: 0,
  bursts: 0,
  longestPause: 0,
  trialAtBurst: FIRST_TRIAL.bursts,
  /** How many bursts during a hold show that the game is logging. */
  patience: 1,
  /** A lap is the time between two trials. */
  lapStartedAt: now,
  lastLapTime: 0,
});

interface Trial {
  steps: Generator<Wait, Suspect[], boolean>;
  startedAt: number;
  patience: number;
  lines: number;
  bursts: number;
  wait?: Wait;
  timer?: unknown;
}

/**
 * Ends a loop that no stack shows, as when a sink logs from a timer. From outside, that looks just like
 * a game that logs every frame, until the readers are made to wait: the game then goes on, and the
 * loop does not. So a long streak of lines is put on trial now and then.
 */
export class LoopBreaker {
  readonly #suspects: () => Suspect[];
  readonly #onVerdict: (looping: Suspect[]) => void;
  #streak = newStreak(0);
  #trial: Trial | undefined;
  /** A burst is the lines that are logged before microtasks next run. */
  #inBurst = false;
  #lastBurstAt = 0;

  /** `onVerdict` is called when a hold ends, with the readers that must not get the held lines. */
  constructor(suspects: () => Suspect[], onVerdict: (looping: Suspect[]) => void) {
    this.#suspects = suspects;
    this.#onVerdict = onVerdict;
  }

  /** Whether lines are to be held back from the suspects. */
  get isHolding(): boolean {
    return this.#trial !== undefined;
  }

  /** Counts a line that has no known cause, before the readers hear it. */
  countLine(): void {
    if (!this.#inBurst) this.#beginBurst();
    this.#streak.lines++;
    if (this.#trial?.wait?.expects !== 'stragglers') return;
    this.#trial.lines++;
    if (this.#trial.lines > MAX_HELD_LINES) this.acquit();
  }

  /** Ends any hold, and blames no one. */
  acquit(): void {
    if (this.#trial) this.#endTrial([]);
  }

  #beginBurst() {
    this.#inBurst = true;
    void Promise.resolve().then(() => {
      this.#inBurst = false;
    });
    const now = Date.now();
    const pause = now - this.#lastBurstAt;
    this.#lastBurstAt = now;

    if (this.#trial) {
      this.#trial.bursts++;
      if (this.#isGameLogging(this.#trial, now)) this.acquit();
    } else if (pause > MAX_PAUSE_MS) {
      this.#streak = newStreak(now);
    } else {
      const streak = this.#streak;
      streak.bursts++;
      streak.longestPause = Math.max(streak.longestPause, pause);
      const isDue = streak.bursts >= streak.trialAtBurst && streak.lines >= FIRST_TRIAL.lines;
      if (isDue) this.#beginTrial(now);
    }
  }

  #isGameLogging({ wait, bursts, patience, startedAt }: Trial, now: number) {
    if (wait?.expects !== 'stragglers') return wait?.expects === 'silence';
    return bursts >= patience || now - startedAt > MAX_PAUSE_MS;
  }

  #beginTrial(now: number) {
    const streak = this.#streak;
    const lapTime = now - streak.lapStartedAt;
    // Where each line gets several replies, more are on their way than any count would wait out.
    const isSpeedingUp = streak.lastLapTime >= MIN_MEASURED_MS && lapTime < streak.lastLapTime / 2;
    const patience = isSpeedingUp ? Infinity : streak.patience;
    streak.lastLapTime = lapTime;

    const replyTime = 2 * streak.longestPause + FRAME_SLACK_MS;
    const steps = findLoopingReaders(this.#suspects(), replyTime);
    this.#trial = { steps, startedAt: now, patience, lines: 0, bursts: 0 };
    this.#advance(this.#trial, false);
  }

  #advance(trial: Trial, linesCame: boolean) {
    const burstsBefore = trial.bursts;
    trial.wait = undefined;
    const step = trial.steps.next(linesCame);
    // A reader that the step released may have ended the trial.
    if (this.#trial !== trial) return;
    if (step.done) return this.#endTrial(step.value);
    trial.wait = step.value;
    trial.timer = globals.setTimeout(
      () => this.#advance(trial, trial.bursts > burstsBefore),
      step.value.milliseconds,
    );
  }

  #endTrial(looping: Suspect[]) {
    globals.clearTimeout(this.#trial?.timer);
    this.#trial = undefined;
    const now = Date.now();
    const streak = this.#streak;
    streak.trialAtBurst = streak.bursts + Math.min(2 * streak.bursts, MAX_BURSTS_BETWEEN_TRIALS);
    streak.patience *= PATIENCE_GROWTH;
    streak.lapStartedAt = now;
    if (looping.length) this.#streak = newStreak(now);
    this.#lastBurstAt = now;
    this.#onVerdict(looping);
  }
}
