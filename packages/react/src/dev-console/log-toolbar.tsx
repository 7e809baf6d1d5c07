import type { ReactNode } from 'react';
import { FilterBar } from '../filter-bar/filter-bar';
import { usePhone } from '../hooks/use-phone';
import { OptionsMenu } from './options-menu';

/** The row above the log. A phone has these controls beside its tabs instead. */
export function LogToolbar({ options }: { options: ReactNode }) {
  if (usePhone()) return null;
  return (
    <FilterBar>
      <OptionsMenu>{options}</OptionsMenu>
    </FilterBar>
  );
}
