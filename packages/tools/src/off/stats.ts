import type { Stats } from '../stats/add-stats';

/** Measures nothing, and still runs the game's work. */
export const addStats = (): Stats => ({ time: (_name, work) => work(), dispose() {} });
