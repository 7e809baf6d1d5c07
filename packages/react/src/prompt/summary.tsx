import { type Description, quote } from '@tilde-console/core';
import { Fragment } from 'react';
import { useUi } from '../hooks/provider';
import { when } from '../theme/part';
import { plural } from '../theme/plural';

interface SummaryProps {
  subject: Description | undefined;
  /** The name whose arguments are being typed, and which of them. */
  typed: Description | undefined;
  argument: number | undefined;
  searching: boolean;
}

/** The line above the prompt: a cvar's value, a usage with the current argument marked, or the history's size. */
export function Summary({ subject, typed, argument, searching }: SummaryProps) {
  const { length } = useUi().view.history.entries;
  const inArguments = typed && argument !== undefined;
  let text = searching ? 'Searching the history' : `${length} history ${plural(length, 'item')}`;
  if (subject?.kind === 'cvar')
    text = `${subject.name} = ${quote(subject.value!)} (default ${quote(subject.defaultValue!)})`;
  else if (inArguments) text = '';
  const parts = (inArguments && typed.usage.match(/<[^>]*>|\[[^\]]*\]|\S+/g)) || [];
  const current = parts.at(-1)?.includes('…') ? Math.min(argument!, parts.length - 1) : argument;
  return (
    <div className="tilde-summary-line tilde-muted tilde-clip">
      <span data-tilde="summary">{text}</span>
      {inArguments && (
        <span data-tilde="usage">
          {text && '   '}
          {typed.name}
          {parts.map((part, index) => (
            <Fragment key={index}>
              {' '}
              <span className="tilde-argument" data-selected={when(index === current)}>
                {part}
              </span>
            </Fragment>
          ))}
        </span>
      )}
    </div>
  );
}
