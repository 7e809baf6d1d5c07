import { useFromView } from '../hooks/use-live';
import { useUi } from '../state/provider';
import { Button } from './button';

interface PinToggleProps {
  name: string;
  isPinned: boolean;
  onToggle(): void;
}

/** A pin, which is filled while its name is in the Tweaks window. */
export function PinToggle({ name, isPinned, onToggle }: PinToggleProps) {
  return (
    <Button
      className="tilde-pin"
      data-quiet
      data-tilde="pin"
      aria-label={`Pin ${name}`}
      aria-pressed={isPinned}
      title={isPinned ? 'Take out of Tweaks' : 'Pin to Tweaks'}
      onClick={onToggle}
    >
      <svg viewBox="0 0 12 12" aria-hidden>
        {/* No path: the reset of styles would take away its `d`. */}
        <polygon points="3.5,1.5 8.5,1.5 7.5,2.5 7.5,5 9.5,7.5 6,7.5 6,12 6,7.5 2.5,7.5 4.5,5 4.5,2.5" />
      </svg>
    </Button>
  );
}

/** Puts a name in the Tweaks window, or takes it out. A view without pins gets no button. */
export function PinButton({ name }: { name: string }) {
  const { edit } = useUi();
  const isPinned = useFromView((view) => view.pinned?.().includes(name), undefined);
  if (isPinned === undefined) return null;
  const toggle = () => edit(isPinned ? 'tilde.unpin' : 'tilde.pin', name);
  return <PinToggle name={name} isPinned={isPinned} onToggle={toggle} />;
}
