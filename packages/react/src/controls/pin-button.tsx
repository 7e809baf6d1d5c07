import { useFromView } from '../hooks/use-live';
import { useUi } from '../state/provider';
import { Button } from './button';

/** Puts a name in the Tweaks window, or takes it out. A view without pins gets no button. */
export function PinButton({ name }: { name: string }) {
  const { edit } = useUi();
  const isPinned = useFromView((view) => view.pinned?.().includes(name), undefined);
  if (isPinned === undefined) return null;
  return (
    <Button
      className="tilde-pin"
      data-quiet
      data-tilde="pin"
      aria-label={`Pin ${name}`}
      aria-pressed={isPinned}
      title={isPinned ? 'Take out of Tweaks' : 'Pin to Tweaks'}
      onClick={() => edit(isPinned ? 'tilde.unpin' : 'tilde.pin', name)}
    >
      <svg viewBox="0 0 12 12" aria-hidden>
        <path d="M3.5 1.5h5l-1 1v2.5l2 2.5h-7l2-2.5v-2.5zM6 7.5v4" />
      </svg>
    </Button>
  );
}
