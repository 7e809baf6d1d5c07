import type * as real from './join.ts';

export const joinRelay: typeof real.joinRelay = () => ({ dispose() {} });
