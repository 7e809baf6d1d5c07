import { Button } from '../controls/button';
import { useFeed, useFromFeed, useWhyLocked } from './use-feed';

/** Why nothing is being read, if that is so. */
export function Halted() {
  const feed = useFeed();
  const locked = useWhyLocked();
  const failure = useFromFeed((now) => now.failure());
  if (!locked && !failure) return null;
  return (
    <div className="tilde-row" role="alert">
      <span className="tilde-grow" data-level="warn">
        {locked ?? failure}
      </span>
      {!locked && <Button onClick={feed.retry}>Try again</Button>}
    </div>
  );
}
