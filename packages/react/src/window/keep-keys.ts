import type { SyntheticEvent } from 'react';

const stopPropagation = (event: SyntheticEvent) => event.stopPropagation();

/** For a window: stops the keys of the host's own panels, which the key router lets through to their handlers. */
export const KEEP_KEYS = {
  onKeyDown: stopPropagation,
  onKeyPress: stopPropagation,
  onKeyUp: stopPropagation,
};
