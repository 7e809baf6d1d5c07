import type { ReactNode } from 'react';
import { Menu } from '../controls/menu';
import { useUi } from '../state/provider';
import { Boundary } from '../theme/boundary';
import { Part, type PartProps } from '../theme/part';
import { ChannelSwitches } from './channel-switches';
import { CopyAndClear } from './copy-and-clear';
import { FilterField } from './filter-field';
import { LevelSwitches } from './level-switches';
import { useCounts } from './use-counts';

/** The filter, the level and channel switches, Copy and Clear. `children` come first in the bar. */
export function FilterBar(props: PartProps & { children?: ReactNode }) {
  return (
    <Boundary subject="The filter bar">
      <BareFilterBar {...props} />
    </Boundary>
  );
}

function BareFilterBar({ children, ...props }: PartProps & { children?: ReactNode }) {
  const counts = useCounts(useUi().log);
  return (
    <Part name="filter-bar" {...props}>
      {children}
      <FilterField counts={counts} />
      <LevelSwitches counts={counts} />
      <Menu label="Channels" arrow>
        <ChannelSwitches />
      </Menu>
      <CopyAndClear />
    </Part>
  );
}
