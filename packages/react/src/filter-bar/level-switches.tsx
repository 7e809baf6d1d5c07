import { LOG_LEVELS } from '@tilde-console/core';
import { useStore } from 'zustand';
import { Button } from '../controls/button';
import { useUi } from '../state/provider';
import { toggled } from '../state/toggled';
import type { Counts } from './use-counts';

/** A switch for each level, with its count. */
export function LevelSwitches({ counts }: { counts: Counts }) {
  const { query } = useUi().log;
  const { mutedLevels } = useStore(query);
  return LOG_LEVELS.filter((level) => level !== 'debug' || counts.debug).map((level) => (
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
  ));
}
