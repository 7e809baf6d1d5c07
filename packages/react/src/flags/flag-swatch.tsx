import type { FlagInfo } from '@tilde-console/core';
import clsx from 'clsx';
import type { ComponentPropsWithoutRef } from 'react';
import { useUi } from '../state/provider';
import { Boundary } from '../theme/boundary';

/** The props of `<FlagSwatch>`. */
export interface FlagSwatchProps extends ComponentPropsWithoutRef<'span'> {
  /** `FCVAR` flags, combined with `|`. */
  flags: number;
}

/** Those of the known flags that are set in `flags`. */
export const flagsIn = (all: readonly FlagInfo[], flags: number) =>
  all.filter(({ mask }) => flags & mask);

function stripesOf(flags: FlagInfo[]): string {
  const percentAt = (index: number) => `${(100 * index) / flags.length}%`;
  const stripes = flags.map(
    ({ color }, index) => `${color} ${percentAt(index)} ${percentAt(index + 1)}`,
  );
  return `linear-gradient(135deg, ${stripes.join()})`;
}

/** A square with one stripe for each flag, the highest bit on the left. */
export function FlagSwatch(props: FlagSwatchProps) {
  return (
    <Boundary subject="The swatch">
      <BareFlagSwatch {...props} />
    </Boundary>
  );
}

function BareFlagSwatch({ flags, className, style, ...props }: FlagSwatchProps) {
  const shown = flagsIn(useUi().view.flags, flags);
  const names = shown.map(({ name }) => name).join(', ');
  const labelling = names ? { role: 'img', 'aria-label': names, title: names } : undefined;
  return (
    <span
      {...labelling}
      {...props}
      className={clsx('tilde-swatch', className)}
      data-tilde="swatch"
      style={{ backgroundImage: names ? stripesOf(shown) : undefined, ...style }}
    />
  );
}
