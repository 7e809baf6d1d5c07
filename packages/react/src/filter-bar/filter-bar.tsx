import type { LogLevel } from '@tilde-console/core';
import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import { copyText } from '../browser/hand-over';
import { useKeys } from '../browser/use-keys';
import { useUi } from '../hooks/provider';
import { useSetting } from '../hooks/use-live';
import { textBetween } from '../log-pane/line';
import { Menu } from '../theme/menu';
import { Part, type PartProps } from '../theme/part';
import { entryColor } from '../theme/readable';
import { useCounts } from './use-counts';

const LEVELS: LogLevel[] = ['debug', 'info', 'warn', 'error'];

const toggled = <T,>(list: T[], item: T) =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item];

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
      <button
        type="button"
        className="tilde-button"
        title={`Other lines are ${hide ? 'hidden' : 'dimmed'}. Click to ${hide ? 'dim' : 'hide'} them.`}
        onClick={() => edit('con_filtermode', hide ? 'dim' : 'hide')}
      >
        {hide ? 'Hide' : 'Dim'} <span aria-hidden>▾</span>
      </button>
      {LEVELS.filter((level) => level !== 'debug' || counts.debug).map((level) => (
        <button
          key={level}
          type="button"
          className="tilde-button tilde-level"
          data-tilde="level"
          data-level={level}
          aria-pressed={!mutedLevels.includes(level)}
          onClick={() => query.setState({ mutedLevels: toggled(mutedLevels, level) })}
        >
          {level} {counts[level]}
        </button>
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
      <button
        type="button"
        className="tilde-button"
        title="Copy the selection, or else every shown line"
        // Keeps the selection, which a click would otherwise clear before it is copied.
        onMouseDown={(event) => event.preventDefault()}
        onClick={({ currentTarget }) => {
          const { anchor, head } = model.selection ?? {};
          copyText(
            currentTarget.ownerDocument,
            (anchor && textBetween(model, anchor, head)) || textBetween(model),
          );
        }}
      >
        Copy
      </button>
      <button type="button" className="tilde-button" onClick={() => view.log.clear()}>
        Clear
      </button>
    </Part>
  );
}
