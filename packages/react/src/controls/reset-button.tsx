import { useCvarChanged, useDescribed } from '../hooks/use-described';
import { useUi } from '../state/provider';
import { Button } from './button';

interface ResetButtonProps {
  name: string;
  /** A word, in place of the icon that is disabled while there is nothing to reset. */
  worded?: boolean;
}

/** Gives a cvar its default. */
export function ResetButton({ name, worded }: ResetButtonProps) {
  const { edit } = useUi();
  const isChanged = useCvarChanged(name);
  const isLocked = useDescribed(name, ({ locked }) => !!locked);
  const reset = () => edit('reset', name);

  if (worded)
    return (
      <Button disabled={isLocked} onClick={reset}>
        Reset
      </Button>
    );
  return (
    <Button
      data-quiet
      data-tilde="reset"
      aria-label={`Reset ${name}`}
      disabled={isLocked || !isChanged}
      onClick={reset}
    >
      ↺
    </Button>
  );
}
