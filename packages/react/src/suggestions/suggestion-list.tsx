import type { Completion, Suggestion } from '@tilde-console/core';
import { Fragment, useRef } from 'react';
import { Button, keepFocus } from '../controls/button';
import { FlagLegend } from '../flags/flag-legend';
import { FlagSwatch } from '../flags/flag-swatch';
import { useBeforePaint } from '../hooks/use-latest';
import { useSetting } from '../hooks/use-live';
import { plural } from '../state/plural';
import { useUi } from '../state/provider';
import { presentIf } from '../theme/part';

interface ListProps {
  id: string;
  completion: Completion;
  chosen: number;
  onPick(item: Suggestion): void;
  /** No prompt scrolls it, so it must take the focus itself. */
  standalone?: boolean;
}

/** Far more than fits in a row, so that a huge value or help costs no layout. */
const MAX_CELL = 200;
/** The same for the chosen row, which wraps. */
const MAX_CHOSEN_CELL = 10_000;
/** In the chosen row, longer help than this goes under the name, where it has the whole width. */
const LONG_HELP = 100;

/** By hand, since `scrollIntoView` would scroll the page too. Without a row, goes to the top. */
function scrollToRow(list: HTMLElement, row: HTMLElement | undefined) {
  const top = row?.offsetTop ?? 0;
  const bottom = top + (row?.offsetHeight ?? 0);
  list.scrollTop = Math.min(top, Math.max(list.scrollTop, bottom - list.clientHeight));
}

/** A row's label, with the letters that matched marked. */
function Label({ label, ranges, maxLength }: Suggestion & { maxLength: number }) {
  const afterMatches = ranges.at(-1)?.to ?? 0;
  return (
    <span className="tilde-clip" data-tilde="label">
      {ranges.map(({ from, to }, index) => (
        <Fragment key={index}>
          {label.slice(ranges[index - 1]?.to ?? 0, from)}
          <mark className="tilde-matched">{label.slice(from, to)}</mark>
        </Fragment>
      ))}
      {label.slice(afterMatches, afterMatches + maxLength)}
    </span>
  );
}

function Cells({ item, isChosen }: { item: Suggestion; isChosen: boolean }) {
  const maxLength = isChosen ? MAX_CHOSEN_CELL : MAX_CELL;
  const help = item.help.slice(0, maxLength);
  return (
    <>
      <FlagSwatch flags={item.flags} />
      <Label {...item} maxLength={maxLength} />
      <span className="tilde-clip tilde-value">
        {item.value !== undefined && `[${item.value.slice(0, MAX_CELL)}]`}
      </span>
      <span
        className="tilde-clip tilde-muted tilde-suggestion-help"
        data-long={presentIf(isChosen && help.length > LONG_HELP)}
      >
        {isChosen ? help : help.replace(/\s+/g, ' ')}
      </span>
      <span className="tilde-clip tilde-muted">{item.usage.slice(0, maxLength)}</span>
    </>
  );
}

/** The rows of suggestions, and the line of hints under them. */
export function SuggestionList({
  id,
  completion: { items, total },
  chosen,
  onPick,
  standalone,
}: ListProps) {
  const { edit } = useUi();
  const legend = useSetting('legend') === '1';
  const list = useRef<HTMLDivElement>(null);

  useBeforePaint(() => {
    const box = list.current!;
    scrollToRow(box, box.children[chosen] as HTMLElement | undefined);
  }, [chosen, items[0]?.label]);

  return (
    // The prompt keeps the focus through a click.
    <div className="tilde-suggestion-box" onMouseDown={keepFocus}>
      <div
        ref={list}
        id={id}
        className="tilde-options"
        role="listbox"
        aria-label="Suggestions"
        tabIndex={standalone ? 0 : -1}
      >
        {items.map((item, index) => (
          <div
            key={index}
            id={`${id}-${index}`}
            className="tilde-suggestion"
            data-tilde="suggestion"
            data-selected={presentIf(index === chosen)}
            role="option"
            aria-selected={index === chosen}
            onClick={() => onPick(item)}
          >
            <Cells item={item} isChosen={index === chosen} />
          </div>
        ))}
      </div>
      <div className="tilde-hints tilde-row tilde-muted">
        <span className="tilde-grow tilde-clip">
          {total} {plural(total, 'match', 'es')} · ↑↓ choose · Tab complete · Esc close · Ctrl+R
          history
        </span>
        <Button
          data-quiet
          tabIndex={-1}
          aria-pressed={legend}
          onClick={() => edit('toggle', 'con_legend')}
        >
          Legend
        </Button>
      </div>
      {legend && <FlagLegend />}
    </div>
  );
}
