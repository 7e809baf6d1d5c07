import { realTime } from '@tilde-console/core';

/** An allowance that refills with time. */
export function createBucket({ perSecond, burst }: { perSecond: number; burst: number }) {
  let balance = burst;
  let lastSpent = realTime.now();
  const leftAt = (now: number) => Math.min(burst, balance + ((now - lastSpent) * perSecond) / 1000);

  return {
    left: () => leftAt(realTime.now()),
    /** Gives what is left, which is negative when it is overspent. */
    spend(cost: number): number {
      const now = realTime.now();
      balance = leftAt(now) - cost;
      lastSpent = now;
      return balance;
    },
  };
}
