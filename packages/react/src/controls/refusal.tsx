import { useEffect } from 'react';
import { usePopup } from '../hooks/use-popup';
import { windowOf } from '../page/elements';
import { listen, together } from '../page/listen';

interface RefusalProps {
  anchor: HTMLElement;
  text: string;
  onDismiss(): void;
}

const SHOWN_MS = 10_000;

/** Why a value was refused, under its control. It floats, since rows have no room, and goes at the next press. */
export function Refusal({ anchor, text, onDismiss }: RefusalProps) {
  const setPopup = usePopup(anchor, 1);
  useEffect(() => {
    const timer = setTimeout(onDismiss, SHOWN_MS);
    const stop = listen(windowOf(anchor), { pointerdown: onDismiss }, { capture: true });
    return together(stop, () => clearTimeout(timer));
  }, [anchor, text, onDismiss]);

  return (
    <span ref={setPopup} className="tilde-popup tilde-refusal" data-tilde="refusal" role="alert">
      <span data-level="error">{text}</span>
    </span>
  );
}
