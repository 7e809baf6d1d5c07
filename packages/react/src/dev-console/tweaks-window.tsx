import { useEffect, useState } from 'react';
import { useBeforePaint } from '../hooks/use-latest';
import { usePinnedFields } from '../objects/use-pinned-fields';
import { useUi } from '../state/provider';
import { Part } from '../theme/part';
import { HistoryButtons } from '../tweaks/history-buttons';
import { TweaksContent } from '../tweaks/tweaks';
import { usePinned } from '../tweaks/use-pinned';
import { TWEAKS_PLACE } from '../window/geometry';
import { ToolWindow } from '../window/tool-window';

interface TweaksWindowProps {
  /** The host's wish, until a user has another. */
  startsShown?: boolean;
  className?: string;
}

/** The Tweaks window, while something is pinned. */
export function TweaksWindow({ startsShown, className }: TweaksWindowProps) {
  const { view, safely } = useUi();
  const atFirst = startsShown ?? view.build !== 'release';
  const [shown, setShown] = useState(atFirst);
  const pinned = usePinned();
  const { paths } = usePinnedFields();

  useBeforePaint(() => setShown(atFirst), [atFirst]);
  useEffect(() => {
    const stop = view.on('tweaks', ({ action }) =>
      setShown((was) => (action === 'toggle' ? !was : action === 'show')),
    );
    return safely(stop);
  }, [view, safely]);

  if (!shown || pinned.length + paths.length === 0) return null;
  return (
    <ToolWindow
      id="tweaks"
      title="Tweaks"
      className={className}
      buttons={<HistoryButtons />}
      onClose={() => setShown(false)}
      defaultPlace={TWEAKS_PLACE}
      fitContent
    >
      <Part name="tweaks">
        <TweaksContent />
      </Part>
    </ToolWindow>
  );
}
