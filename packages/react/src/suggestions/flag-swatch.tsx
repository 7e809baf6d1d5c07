import type { FlagInfo } from '@tilde-console/core';
import clsx from 'clsx';
import type { ComponentPropsWithoutRef } from 'react';
import { useUi } from '../hooks/provider';

export interface FlagSwatchProps extends ComponentPropsWithoutRef<'span'> {
  /** `FCVAR` flags, combined with `|`. */
  flags: number;
}

export const flagsIn = (all: readonly FlagInfo[], flags: number) =>
  all.filter(({ mask }) => flags & mask);

/** A square with one stripe for each flag, the highest bit on the left. */
export function FlagSwatch({ flags, className, style, ...props }: FlagSwatchProps) {
  const set = flagsIn(useUi().view.flags, flags);
  const words = set.map(({ name }) => name).join(', ');
  const stripes = set.map(
    ({ color }, index) =>
      `${color} ${(100 * index) / set.length}% ${(100 * (index + 1)) / set.length}%`,
  );
  return (
    <span
      {...(words ? { role: 'img', 'aria-label': words, title: words } : undefined)}
      {...props}
      className={clsx('tilde-swatch', className)}
      data-tilde="swatch"
      style={{
        backgroundImage: words ? `linear-gradient(135deg, ${stripes.join()})` : undefined,
        ...style,
      }}
    />
  );
}
