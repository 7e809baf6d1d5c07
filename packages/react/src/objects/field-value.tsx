import { useCallback, useMemo, useState } from 'react';
import { Button } from '../controls/button';
import { hasAlpha } from '../controls/color-control';
import { Refusal } from '../controls/refusal';
import { ValueControl } from '../controls/value-control';
import { sentValue } from '../state/sent-value';
import type { FieldFacts } from './questions';
import { useFeed, useFromFeed, useWhyLocked } from './use-feed';

const READ_ONLY = 'This field is read-only.';

function Preview({ error, preview }: FieldFacts) {
  return (
    <span className="tilde-clip tilde-muted" data-tilde="preview" title={error ?? preview}>
      {error === undefined ? preview : '(not there now)'}
    </span>
  );
}

/** The field at a path: its control, or else its preview. Something around it must follow the path. */
export function FieldValue({ path, label }: { path: string; label: string }) {
  const feed = useFeed();
  const facts = useFromFeed(({ field }) => field(path));
  const locked = useWhyLocked();
  const [root, setRoot] = useState<HTMLElement | null>(null);
  const [refusal, setRefusal] = useState<string>();
  const dismiss = useCallback(() => setRefusal(undefined), []);
  const value = useMemo(
    () =>
      sentValue({
        read: () => feed.field(path)?.value ?? '',
        follow: (_, draw) => feed.subscribe(draw),
        send: (text) => feed.write(path, text),
        onAnswer: setRefusal,
        redraw: feed.notify,
      }),
    [feed, path],
  );
  if (!facts) return <span className="tilde-grow" />;

  const { type, getter, readOnly } = facts;
  const whyDisabled = locked ?? (readOnly ? READ_ONLY : undefined);
  return (
    <span ref={setRoot} className="tilde-row tilde-grow" data-tilde="editor">
      {type && (
        <ValueControl
          label={label}
          value={value}
          shape={{ type }}
          translucent={hasAlpha(facts.value)}
          disabled={!!whyDisabled}
          title={whyDisabled}
        />
      )}
      {!type && getter !== 'unrun' && <Preview {...facts} />}
      {getter && (
        <Button
          data-quiet
          data-tilde="getter"
          aria-label={`Run the getter of ${label}`}
          title={getter === 'run' ? 'As it was when last run. Run it again' : 'Run this getter'}
          disabled={!!locked}
          onClick={async () => setRefusal(await feed.runGetter(path))}
        >
          {getter === 'run' ? '↻' : '(…)'}
        </Button>
      )}
      {root && refusal !== undefined && (
        <Refusal anchor={root} text={refusal} onDismiss={dismiss} />
      )}
    </span>
  );
}
