import { type Description, quote } from '@tilde-console/core';
import { Fragment } from 'react';
import { plural } from '../state/plural';
import { useUi } from '../state/provider';
import { presentIf } from '../theme/part';

interface SummaryProps {
  subject: Description | undefined;
  /** The name whose arguments are being typed, and which of them. */
  typed: Description | undefined;
  argument: number | undefined;
  searching: boolean;
}

/** `<required>`, `[optional]` or a bare word. */
const USAGE_PART = /<[^>]*>|\[[^\]]*\]|\S+/g;

/** A name's usage, with the current argument marked. */
function Usage({ entry, argument }: { entry: Description; argument: number }) {
  const parts = entry.usage.match(USAGE_PART) ?? [];
  const lastTakesTheRest = parts.at(-1)?.includes('…');
  const current = lastTakesTheRest ? Math.min(argument, parts.length - 1) : argument;
  return (
    <>
      {entry.name}
      {parts.map((part, index) => (
        <Fragment key={index}>
          {' '}
          <span className="tilde-argument" data-selected={presentIf(index === current)}>
            {part}
          </span>
        </Fragment>
      ))}
    </>
  );
}

/** The line above the prompt: a cvar's value, a usage with the current argument marked, or the history's size. */
export function Summary({ subject, typed, argument, searching }: SummaryProps) {
  const historySize = useUi().view.history.entries.length;
  const inArguments = typed !== undefined && argument !== undefined;

  function summarize(): string {
    if (subject?.kind === 'cvar')
      return `${subject.name} = ${quote(subject.value!)} (default ${quote(subject.defaultValue!)})`;
    if (inArguments) return '';
    if (searching) return 'Searching the history';
    return `${historySize} history ${plural(historySize, 'item')}`;
  }

  const text = summarize();
  const isIdle = subject?.kind !== 'cvar' && !inArguments && !searching;
  return (
    <div className="tilde-summary-line tilde-muted tilde-clip" data-idle={presentIf(isIdle)}>
      <span data-tilde="summary">{text}</span>
      {inArguments && (
        <span data-tilde="usage">
          {text && '   '}
          <Usage entry={typed} argument={argument} />
        </span>
      )}
    </div>
  );
}
