import { type ReactNode, useState } from 'react';
import { createPortal } from 'react-dom';
import { IconButton } from '../controls/button';
import { useBeforePaint } from '../hooks/use-latest';
import { useLayer } from '../hooks/use-layer';
import { usePhone } from '../hooks/use-phone';
import { usePopOut } from '../hooks/use-pop-out';
import { ConsoleOverlay } from '../overlay/console-overlay';
import { watchPresses } from '../page/last-press';
import { useUi } from '../state/provider';
import { Boundary } from '../theme/boundary';
import { DropdownFrame } from '../window/dropdown-frame';
import { FloatingFrame } from '../window/floating-frame';
import { PhoneFrame } from '../window/phone-frame';
import { Window } from '../window/window';
import { drawInLayer, KEEP_POINTER } from './keep-pointer';
import type { Offer } from './offer-bar';
import type { DevConsoleProps } from './props';
import { useGameInput } from './use-game-input';
import { useOpen } from './use-open';

const POP_OUT_BLOCKED =
  'The browser blocked the window. Allow pop-ups for this page. A sandboxed frame needs allow-popups and allow-same-origin.';

interface OverGameProps extends DevConsoleProps {
  /** The window's content, given the controls that its frame adds to the Options menu. */
  body(options?: ReactNode): ReactNode;
  /** The windows that stay up beside the game. */
  toolWindows: ReactNode;
  onOffer(offer: Offer): void;
}

/** The floating and drop-down modes: a window that comes and goes over a game, and shares its input. */
export function OverGame({ body, toolWindows, onOffer, ...props }: OverGameProps) {
  const { mode, className, style } = props;
  const { view, complain } = useUi();
  const [home, setHome] = useState<HTMLElement | null>(null);
  const { popup, popOut, popIn } = usePopOut(home);
  const isPhone = usePhone();
  const visibility = useOpen(props);
  const { open, locked, show, hide, toggle } = visibility;
  const covering = open && !popup;
  const layer = useLayer(home, covering);
  useBeforePaint(() => watchPresses(window), []);

  // What would open or close the console brings its own window to the front instead.
  const focusPopup = popup && open ? () => popup.focus() : undefined;
  useGameInput(props, { visibility, covering, layer, onToggle: focusPopup ?? toggle });

  function leaveForWindow() {
    const allowed = popOut();
    if (allowed) return;
    complain(POP_OUT_BLOCKED);
    onOffer({ message: 'The log can be copied instead.', text: view.log.text(), copyable: true });
  }
  if (popup && !open) popIn();

  const Frame = mode === 'dropdown' ? DropdownFrame : FloatingFrame;
  const buttons = (
    <>
      {!locked && <IconButton label="Pop out" icon="⇱" onClick={leaveForWindow} />}
      <IconButton label="Close" icon="✕" onClick={hide} />
    </>
  );
  const shared = { className, style, onClose: hide, children: body };
  const frame = isPhone ? (
    <PhoneFrame
      key={String(locked)}
      {...shared}
      mode={mode ?? 'floating'}
      onPopOut={leaveForWindow}
    />
  ) : (
    <Frame key={String(locked)} {...shared} buttons={buttons} />
  );
  const overPage = (
    <>
      <Boundary subject="The console" shown={covering} floating>
        {frame}
      </Boundary>
      {!covering && !locked && <ConsoleOverlay onOpen={focusPopup ?? show} />}
      {toolWindows}
    </>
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
      {drawInLayer(overPage, layer)}
      <Boundary subject="The console" shown={!!popup} floating>
        {popup && createPortal(inOwnWindow, popup.document.body)}
      </Boundary>
    </div>
  );
}
