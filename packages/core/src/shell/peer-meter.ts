import type { Peer } from '../access/actor';
import { type PeerLimits, PLAYER_LIMITS, type Rate, STAFF_LIMITS } from '../limits';
import { realTime } from '../platform/real-time';
import { TooMuch } from './errors';

/** Real time, not the console's `now`: a game's own clock may stand still while a job runs. */
const realNow = realTime.now;

/** An amount that refills with time, and may be overdrawn. */
class Bucket {
  readonly #rate: Rate;
  #left: number;
  #filledAt = realNow();

  constructor(rate: Rate) {
    this.#rate = rate;
    this.#left = rate.burst;
  }

  get isOverdrawn() {
    return this.#left < 0;
  }

  /** The milliseconds until it is half full. */
  get timeToHalf() {
    const { burst, perSecond } = this.#rate;
    return Math.max(0, ((burst / 2 - this.#left) * 1000) / perSecond);
  }

  spend(amount: number) {
    this.#left -= amount;
  }

  refill(now: number) {
    const { burst, perSecond } = this.#rate;
    this.#left = Math.min(burst, this.#left + ((now - this.#filledAt) * perSecond) / 1000);
    this.#filledAt = now;
  }
}

/** The time and output of all one peer's jobs. A `wait`, a timer or a new job gives it no more. */
export class PeerMeter {
  static readonly #meters = new WeakMap<Peer, PeerMeter>();

  static of(peer: Peer): PeerMeter {
    const limits = peer.access === 'player' ? PLAYER_LIMITS : STAFF_LIMITS;
    const meter = this.#meters.get(peer) ?? new PeerMeter(limits);
    this.#meters.set(peer, meter);
    return meter;
  }

  readonly #longestCharge: number;
  readonly #time: Bucket;
  readonly #output: Bucket;
  /** How many of its statements are running, one inside another. */
  #running = 0;
  #chargedUpTo = 0;

  constructor({ milliseconds, longestCharge, output }: PeerLimits) {
    this.#longestCharge = longestCharge;
    this.#time = new Bucket(milliseconds);
    this.#output = new Bucket(output);
  }

  /** Runs one statement on the peer's time. Throws instead if there is none left. */
  time(statement: () => void) {
    this.#catchUp();
    if (this.#time.isOverdrawn)
      throw new TooMuch("Stopped: your commands took too much of the server's time.");
    this.#running++;
    try {
      statement();
    } finally {
      this.#catchUp();
      this.#running--;
    }
  }

  /** The milliseconds for which a long job should stand still, so as not to run out of time. */
  timeToRecover(): number {
    this.#catchUp();
    return this.#time.timeToHalf;
  }

  /** Returns whether there was room for it. */
  chargeOutput(cost: number): boolean {
    if (this.#output.isOverdrawn) this.#output.refill(realNow());
    if (this.#output.isOverdrawn) return false;
    this.#output.spend(cost);
    return true;
  }

  #catchUp() {
    const now = realNow();
    this.#time.refill(now);
    this.#output.refill(now);
    if (this.#running) this.#time.spend(Math.min(now - this.#chargedUpTo, this.#longestCharge));
    this.#chargedUpTo = now;
  }
}
