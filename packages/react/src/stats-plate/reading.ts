import type { WatchReading } from '@tilde-console/core';

/** `addStats` keeps the frames in a watch of this name, and each timer in `tilde.stat.<row>`. */
export const STAT = 'tilde.stat';

/** The numbers in a watch's JSON. It may come from another program, so any that is wrong is 0. */
function numbersIn({ text }: WatchReading): (field: string) => number {
  try {
    const fields = Object(JSON.parse(text));
    return (field) => (Number.isFinite(fields[field]) ? fields[field] : 0);
  } catch {
    return () => 0;
  }
}

function timerOf(watch: WatchReading) {
  const read = numbersIn(watch);
  const { name, label = name } = watch;
  return { name, label, depth: read('depth'), mean: read('mean'), worst: read('worst') };
}

/** What the plate shows, or nothing while stats are off. */
export function readStats(watches: readonly WatchReading[]) {
  const frames = watches.find(({ name }) => name === STAT);
  if (!frames) return undefined;
  const read = numbersIn(frames);
  return {
    fps: read('fps'),
    mean: read('mean'),
    worst: read('worst'),
    budget: read('budget'),
    samples: frames.samples,
    timers: watches.filter(({ name }) => name.startsWith(`${STAT}.`)).map(timerOf),
  };
}
