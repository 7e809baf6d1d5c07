/** An allowance that refills with time. The returned function spends from it, and gives what is left. */
export function createBucket({ perSecond, burst }: { perSecond: number; burst: number }) {
  let left = burst;
  let last = performance.now();
  return (cost: number): number => {
    const now = performance.now();
    left = Math.min(burst, left + ((now - last) * perSecond) / 1000) - cost;
    last = now;
    return left;
  };
}
