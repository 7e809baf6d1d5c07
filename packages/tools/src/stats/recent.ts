/** How many frames the numbers are about. As many as a watch's graph holds. */
export const RECENT_FRAMES = 120;

/** The milliseconds that something took in each of the last frames. */
export function createRecent() {
  const samples: number[] = [];
  return {
    add(milliseconds: number) {
      samples.push(milliseconds);
      if (samples.length > RECENT_FRAMES) samples.shift();
    },
    mean: () => samples.reduce((sum, sample) => sum + sample, 0) / (samples.length || 1),
    median: () => [...samples].sort((a, b) => a - b)[(samples.length - 1) >> 1] ?? 0,
    worst: () => Math.max(0, ...samples),
  };
}
export type Recent = ReturnType<typeof createRecent>;
