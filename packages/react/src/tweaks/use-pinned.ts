import { useFromView } from '../hooks/use-live';

const NONE: readonly string[] = [];

/** The pinned names. A locked console has none, and nor has a view that knows no pins. */
export const usePinned = () =>
  useFromView((view) => (view.locked ? NONE : (view.pinned?.() ?? NONE)), NONE);
