import { useSyncExternalStore } from 'react';
import { useBeforePaint, useLatest } from '../hooks/use-latest';
import { useFromView } from '../hooks/use-live';
import { useUi } from '../state/provider';
import { type Feed, feedOf, type Wants } from './feed';
import { OBJ } from './questions';

export const useFeed = () => feedOf(useUi().view);

/** Whether the console has `obj` for this user. */
export const useHasObjects = () => useFromView((view) => !view.locked && !!view.find(OBJ), false);

/** Why `obj` cannot be run now, such as that cheats are off. */
export const useWhyLocked = () => useFromView((view) => view.find(OBJ)?.locked, undefined);

/** Renders again when what `read` gives is another value. */
export function useFromFeed<T>(read: (feed: Feed) => T): T {
  const feed = useFeed();
  const snapshot = () => read(feed);
  return useSyncExternalStore(feed.subscribe, snapshot, snapshot);
}

/** Keeps what an element shows up to date, while it is on screen. */
export function useFollowed(element: Element | null, wants: Wants) {
  const feed = useFeed();
  const latest = useLatest(wants);
  useBeforePaint(() => {
    if (element) return feed.follow(element, () => latest.current);
  }, [feed, element, latest]);
}
