import { useState } from 'react';
import { Button } from '../controls/button';
import { plural } from '../state/plural';
import { Boundary } from '../theme/boundary';
import { Part, type PartProps, presentIf } from '../theme/part';
import { usePane } from './use-pane';

/** An unseen text node, at which a selection's end is painted while it is out of view. */
const EDGE = (
  <div className="tilde-log-edge" aria-hidden>
    {'\u200b'}
  </div>
);

/** The log: virtualised, with a selection that holds while lines arrive. It fills the height it is given. */
export function LogPane(props: PartProps) {
  return (
    <Boundary subject="The log pane">
      <BareLogPane {...props} />
    </Boundary>
  );
}

function BareLogPane(props: PartProps) {
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const { wrap, unseen, follow } = usePane(scroller);
  return (
    <Part name="log-pane" {...props}>
      <div
        ref={setScroller}
        className="tilde-log"
        data-tilde="log"
        data-wrap={presentIf(wrap)}
        role="log"
        aria-label="Log"
        aria-live="off"
        tabIndex={0}
      >
        <div className="tilde-log-view">
          {EDGE}
          <div className="tilde-log-rows" />
          {EDGE}
        </div>
        <div className="tilde-log-spacer" />
      </div>
      {unseen !== undefined && (
        <Button className="tilde-follow" data-tilde="follow" onClick={follow}>
          ↓ {unseen ? `${unseen.toLocaleString('en')} new ${plural(unseen, 'line')}` : 'Latest'}
        </Button>
      )}
    </Part>
  );
}
