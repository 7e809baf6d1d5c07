import { type ReactNode, useEffect, useState } from 'react';
import { useKeys } from '../hooks/use-keys';
import { usePopup } from '../hooks/use-popup';
import { listen } from '../page/listen';
import { Button } from './button';

interface MenuProps {
  label: string;
  /** Whether an arrow follows the label. */
  arrow?: boolean;
  /** What the button shows in place of the label. */
  face?: ReactNode;
  children: ReactNode;
}

/** A button that opens a small panel of controls. */
export function Menu({ label, arrow, face, children }: MenuProps) {
  const [open, setOpen] = useState(false);
  const [root, setRoot] = useState<HTMLElement | null>(null);
  const setPopup = usePopup(root);

  useKeys(root, (key) => {
    if (key !== 'Escape' || !open) return false;
    setOpen(false);
    root!.querySelector('button')!.focus();
    return true;
  });
  useEffect(() => {
    if (!open || !root) return;
    const closeOutside = (event: Event) => setOpen(event.composedPath().includes(root));
    return listen(
      root.ownerDocument,
      { pointerdown: closeOutside, focusin: closeOutside },
      { capture: true },
    );
  }, [open, root]);

  return (
    <span ref={setRoot} className="tilde-menu">
      <Button aria-label={label} aria-expanded={open} onClick={() => setOpen(!open)}>
        {face ?? label}
        {arrow && ' ▾'}
      </Button>
      {open && (
        <div
          ref={setPopup}
          className="tilde-popup tilde-menu-panel"
          data-tilde="menu"
          role="group"
          aria-label={label}
        >
          {children}
        </div>
      )}
    </span>
  );
}
