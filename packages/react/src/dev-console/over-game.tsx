import { type ReactNode, useState } from 'react';
import { createPortal } from 'react-dom';
import { unlockChord } from '../browser/toggle-key';
import { useBinds } from '../browser/use-binds';
import { useGameFocus } from '../browser/use-game-focus';
import { useGamepad } from '../browser/use-gamepad';
import { KEEP_POINTER, useLayer } from '../browser/use-layer';
import { usePopOut } from '../browser/use-pop-out';
import { useToggleKeys } from '../browser/use-toggle-keys';
import { useUi } from '../hooks/provider';
import { useSetting } from '../hooks/use-live';
import { ConsoleOverlay } from '../overlay/console-overlay';
import { IconButton } from '../theme/button';
import { DropdownFrame, FloatingFrame } from '../window/frames';
import { Window } from '../window/window';
import type { DevConsoleProps } from './props';
import { useOpen } from './use-open';

const KEY_UNDER_ESCAPE = ['`'];

/** The floating and drop-down modes: a window that comes and goes over a game, and shares its input. */
export function OverGame({
  body,
  ...props
}: DevConsoleProps & { body(options?: ReactNode): ReactNode }) {
  const {
    mode,
    toggleKeys = KEY_UNDER_ESCAPE,
    unlockKeys = toggleKeys.map(unlockChord),
    pointerLock,
    className,
    style,
  } = props;
  const { view, complain } = useUi();
  const [home, setHome] = useState<HTMLElement | null>(null);
  const { popup, popOut, popIn } = usePopOut(home);
  const { open, locked, show, hide, toggle } = useOpen(props);
  const covering = open && !popup;
  const layer = useLayer(home, covering);

  const keys = [...toggleKeys, useSetting('togglekey') ?? ''].filter(Boolean);
  const onToggle = popup && open ? () => popup.focus() : toggle;
  const live = !locked ? keys : open ? [...unlockKeys, ...keys] : unlockKeys;
  useToggleKeys(layer && window, { keys: live, silent: keys, layer, onToggle });
  useBinds(view.binds, !covering);
  useGamepad({ inPrompt: covering && !locked, onToggle: locked ? hide : toggle, onClose: hide });
  useGameFocus({ open: covering, pointerLock, onShutOut: hide });

  function leaveForWindow() {
    if (!popOut()) complain('The browser blocked the window. Allow pop-ups for this page.');
  }
  if (popup && !open) popIn();

  const Frame = mode === 'dropdown' ? DropdownFrame : FloatingFrame;
  const buttons = (
    <>
      {!locked && <IconButton label="Pop out" icon="⇱" onClick={leaveForWindow} />}
      <IconButton label="Close" icon="✕" onClick={hide} />
    </>
  );
  const overPage = covering ? (
    <Frame
      key={String(locked)}
      className={className}
      style={style}
      buttons={buttons}
      onClose={hide}
    >
      {body}
    </Frame>
  ) : (
    !locked && <ConsoleOverlay onOpen={onToggle === toggle ? show : onToggle} />
  );
  const inOwnWindow = popup && (
    <Window mode="popout" className={className} onClose={popIn}>
      <div className="tilde-corner tilde-row">
        <IconButton label="Pop in" icon="⇲" onClick={popIn} />
      </div>
      {body()}
    </Window>
  );

  return (
    <div ref={setHome} className="tilde-home" {...KEEP_POINTER}>
      {layer && createPortal(overPage, layer)}
      {popup && createPortal(inOwnWindow, popup.document.body)}
    </div>
  );
}
