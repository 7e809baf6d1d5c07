import type { Description } from '@tilde-console/core';
import { useUi } from '../state/provider';
import { Button } from './button';

interface ResetButtonProps {
  cvar: Description;
  /** An icon for a row of a list, which is disabled while there is nothing to reset. */
  short?: boolean;
}

/** Gives a cvar its default. */
export function ResetButton({ cvar, short }: ResetButtonProps) {
  const { edit } = useUi();
  const isAtDefault = !cvar.changed && cvar.pending === undefined;
  return (
    <Button
      data-quiet={short}
      aria-label={short ? `Reset ${cvar.name}` : undefined}
      disabled={!!cvar.locked || (short && isAtDefault)}
      onClick={() => edit('reset', cvar.name)}
    >
      {short ? '↺' : 'Reset'}
    </Button>
  );
}
