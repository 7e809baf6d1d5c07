import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useStore } from 'zustand';
import { Button, keepFocus } from '../controls/button';
import { Menu } from '../controls/menu';
import { ChannelSwitches } from '../filter-bar/channel-switches';
import { CopyAndClear } from '../filter-bar/copy-and-clear';
import { FilterField } from '../filter-bar/filter-field';
import { LevelSwitches } from '../filter-bar/level-switches';
import { type Counts, useCounts } from '../filter-bar/use-counts';
import { useUi } from '../state/provider';
import { Part, presentIf } from '../theme/part';
import { OptionsMenu } from './options-menu';

interface PhoneBarProps {
  /** The frame's own controls for the Options menu. */
  options?: ReactNode;
  showsLog: boolean;
  onShowLog(): void;
  /** The tabs, whose place the filter takes during a search. */
  children: ReactNode;
}

/** The most that fits on the button. */
const MAX_COUNT = 99;

/** The count of errors, which opens the switches of the levels and channels. */
function LevelsMenu({ counts }: { counts: Counts }) {
  const { mutedLevels, mutedChannels } = useStore(useUi().log.query);
  const face = (
    <span
      data-tilde="error-count"
      data-level={counts.error ? 'error' : undefined}
      data-muting={presentIf(mutedLevels.length + mutedChannels.length)}
    >
      {counts.error > MAX_COUNT ? `${MAX_COUNT}+` : counts.error}
    </span>
  );
  return (
    <Menu label={`Levels and channels, errors: ${counts.error}`} face={face}>
      <div className="tilde-menu-buttons">
        <LevelSwitches counts={counts} />
      </div>
      <ChannelSwitches />
    </Menu>
  );
}

/** A phone's one row above the log: the tabs, and the filter bar's controls behind three buttons. */
export function PhoneBar({ options, showsLog, onShowLog, children }: PhoneBarProps) {
  const model = useUi().log;
  const counts = useCounts(model);
  const { filter } = useStore(model.query);
  const [wanted, setWanted] = useState(false);
  const row = useRef<HTMLDivElement>(null);
  // A filter that is in force always shows, or lines would be missing for no reason.
  const searching = showsLog && (wanted || filter !== '');

  function startSearch() {
    // iOS raises the keyboard only for a focus that is given during the tap.
    flushSync(() => {
      onShowLog();
      setWanted(true);
    });
    row.current?.querySelector('input')?.focus();
  }

  function endSearch() {
    setWanted(false);
    model.query.setState({ filter: '' });
  }

  return (
    <div className="tilde-tab-bar">
      {searching ? (
        <Part name="filter-bar" ref={row} onFocus={() => setWanted(true)}>
          <FilterField counts={counts} />
        </Part>
      ) : (
        <>
          {children}
          <LevelsMenu counts={counts} />
        </>
      )}
      <Button
        aria-label="Search"
        aria-pressed={searching}
        onMouseDown={keepFocus}
        onClick={searching ? endSearch : startSearch}
      >
        <span className="tilde-lens" />
      </Button>
      <OptionsMenu face="⋯">
        <div className="tilde-menu-buttons">
          <CopyAndClear />
        </div>
        {options}
      </OptionsMenu>
    </div>
  );
}
