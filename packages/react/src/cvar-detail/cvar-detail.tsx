import { type Description, type Origin, quote } from '@tilde-console/core';
import { Fragment } from 'react';
import { useUi } from '../hooks/provider';
import { usePoll } from '../hooks/use-live';
import { usePromptState } from '../prompt/use-prompt-state';
import { FlagLegend } from '../suggestions/flag-legend';
import { Part, type PartProps } from '../theme/part';
import { Editor, ResetButton } from './editor';

export interface CvarDetailProps extends PartProps {
  /** The name to describe. By default, the chosen suggestion or the name in the prompt. */
  name?: string;
}

const setter = ({ kind, file, line, peer }: Origin) =>
  file ? `${file}${line ? `:${line}` : ''}` : peer ? `${peer} (${kind})` : kind;

function factsOf({ value, defaultValue, pending, min, max, setBy }: Description) {
  const text = (typed?: string) => (typed === '' ? quote(typed) : typed);
  const open =
    min !== undefined ? `at least ${min}` : max !== undefined ? `at most ${max}` : undefined;
  return Object.entries({
    value: text(value),
    default: text(defaultValue),
    pending: text(pending),
    range: min !== undefined && max !== undefined ? `${min} to ${max}` : open,
    'set by': setBy && setter(setBy),
  }).filter(([, fact]) => fact !== undefined);
}

/** All about one cvar, with its editor, or a command's signature. It draws nothing without a name. */
export function CvarDetail({ name, ...props }: CvarDetailProps) {
  const { view } = useUi();
  const { subject } = usePromptState();
  const entry = name === undefined ? subject : view.find(name);
  // An exposed property changes without an event.
  usePoll(200, entry?.kind === 'cvar');
  if (!entry) return null;

  const isCvar = entry.kind === 'cvar';
  return (
    <Part name="detail" role="region" aria-label="Details" tabIndex={0} {...props}>
      <div>
        <b>{entry.name}</b>{' '}
        <span className="tilde-muted">{entry.type ?? (entry.usage || entry.kind)}</span>
        <div className="tilde-muted">{entry.help}</div>
      </div>
      {isCvar && (
        <>
          <dl className="tilde-facts">
            {factsOf(entry).map(([label, fact]) => (
              <Fragment key={label}>
                <dt className="tilde-muted">{label}</dt>
                <dd
                  className={label === 'value' || label === 'pending' ? 'tilde-value' : undefined}
                >
                  {fact}
                </dd>
              </Fragment>
            ))}
          </dl>
          <div className="tilde-row" key={entry.name}>
            <Editor cvar={entry} />
            <ResetButton cvar={entry} />
          </div>
        </>
      )}
      <FlagLegend flags={entry.flags} />
      {entry.locked && (
        <div data-tilde="locked" data-level="warn">
          {entry.locked}
        </div>
      )}
    </Part>
  );
}
