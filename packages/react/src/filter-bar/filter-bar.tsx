import type { LogLevel } from '@tilde-console/core';
import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import { copyText } from '../browser/hand-over';
import { useKeys } from '../browser/use-keys';
import { useUi } from '../hooks/provider';
import { useSetting } from '../hooks/use-live';
import { textBetween } from '../log-pane/line';
import { Button, keepFocus } from '../theme/button';
import { Menu } from '../theme/menu';
import { Part, type PartProps } from '../theme/part';
import { entryColor } from '../theme/readable';
import { toggled } from './toggled';
import { useCounts } from './use-counts';

const LEVELS: LogLevel[] = ['debug', 'info', 'warn', 'error'];

/** The filter, the level and channel switches, Copy and Clear. `children` come first in the bar. */
export function FilterBar({ children, ...props }: PartProps & { children?: ReactNode }) {
  const { log: model, view, edit } = useUi();
  const { query, log } = model;
  const { filter, mutedLevels, mutedChannels } = useStore(query);
  const counts = useCounts(model);
  const hide = useSetting('filtermode') === 'hide';
  const [input, setInput] = useState<HTMLElement | null>(null);

  useKeys(input, (key) => {
    if (key === 'Enter' || key === 'Shift+Enter') model.jumpToMatch(key === 'Enter' ? 1 : -1);
    else if (key === 'Escape' && filter) query.setState({ filter: '' });
    else return false;
    return true;
  });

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
      <Menu label="Channels" arrow>
        {!counts.channels && <span className="tilde-muted">No channels yet</span>}
        {[...log.channels].sort().map(([channel, color]) => (
          <label
            key={channel}
            className="tilde-row"
            style={{ color: entryColor({ level: 'info', channel, color }) }}
          >
            <input
              type="checkbox"
              className="tilde-field tilde-check"
              checked={!mutedChannels.includes(channel)}
              onChange={() => query.setState({ mutedChannels: toggled(mutedChannels, channel) })}
            />
            {channel}
          </label>
        ))}
      </Menu>
      <Button
        title="Copy the selection, or else every shown line"
        onMouseDown={keepFocus}
        onClick={({ currentTarget }) => {
          const { anchor, head } = model.selection ?? {};
          copyText(
            currentTarget.ownerDocument,
            (anchor && textBetween(model, anchor, head)) || textBetween(model),
          );
        }}
      >
        Copy
      </Button>
      <Button onClick={() => view.log.clear()}>Clear</Button>
    </Part>
  );
}
