import type { LogLevel } from '@tilde-console/core';
import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import { Button, keepFocus } from '../controls/button';
import { useKeys } from '../hooks/use-keys';
import { useSetting } from '../hooks/use-live';
import { copyText } from '../page/clipboard';
import { textBetween } from '../state/log-line';
import { selectedText } from '../state/log-model';
import { useUi } from '../state/provider';
import { toggled } from '../state/toggled';
import { Boundary } from '../theme/boundary';
import { Part, type PartProps } from '../theme/part';
import { ChannelsMenu } from './channels-menu';
import { useCounts } from './use-counts';

const LEVELS: LogLevel[] = ['debug', 'info', 'warn', 'error'];

/** The filter, the level and channel switches, Copy and Clear. `children` come first in the bar. */
export function FilterBar(props: PartProps & { children?: ReactNode }) {
  return (
    <Boundary subject="The filter bar">
      <BareFilterBar {...props} />
    </Boundary>
  );
}

function BareFilterBar({ children, ...props }: PartProps & { children?: ReactNode }) {
  const { log: model, view, edit, complain } = useUi();
  const { query } = model;
  const { filter, mutedLevels } = useStore(query);
  const counts = useCounts(model);
  const hide = useSetting('filtermode') === 'hide';
  const [input, setInput] = useState<HTMLElement | null>(null);

  useKeys(input, (key) => {
    if (key === 'Enter' || key === 'Shift+Enter') model.jumpToMatch(key === 'Enter' ? 1 : -1);
    else if (key === 'Escape' && filter) query.setState({ filter: '' });
    else return false;
    return true;
  });

  async function copy(doc: Document) {
    const copied = await copyText(doc, selectedText(model) || textBetween(model));
    if (!copied) complain('The browser blocked the clipboard. Select the lines, and press Ctrl+C.');
  }

  return (
    <Part name="filter-bar" {...props}>
      {children}
      <input
        ref={setInput}
        type="search"
        role="searchbox"
        aria-label="Filter"
        placeholder="Filter: word,-word"
        className="tilde-field tilde-filter"
        data-tilde="filter"
        spellCheck={false}
        autoCapitalize="off"
        value={filter}
        onChange={(event) => query.setState({ filter: event.target.value })}
      />
      {filter.trim() && (
        <span className="tilde-muted" data-tilde="match-count">
          {counts.matches} of {counts.size}
        </span>
      )}
      <Button
        title={`Other lines are ${hide ? 'hidden' : 'dimmed'}. Click to ${hide ? 'dim' : 'hide'} them.`}
        onClick={() => edit('con_filtermode', hide ? 'dim' : 'hide')}
      >
        {hide ? 'Hide' : 'Dim'} <span aria-hidden>▾</span>
      </Button>
      {LEVELS.filter((level) => level !== 'debug' || counts.debug).map((level) => (
        <Button
          key={level}
          className="tilde-level"
          data-tilde="level"
          data-level={level}
          aria-pressed={!mutedLevels.includes(level)}
          onClick={() => query.setState({ mutedLevels: toggled(mutedLevels, level) })}
        >
          {level} {counts[level]}
        </Button>
      ))}
      <ChannelsMenu />
      <Button
        title="Copy the selection, or else every shown line"
        onMouseDown={keepFocus}
        onClick={(event) => copy(event.currentTarget.ownerDocument)}
      >
        Copy
      </Button>
      <Button onClick={() => view.log.clear()}>Clear</Button>
    </Part>
  );
}
