import { type ReactNode, useState } from 'react';
import { useAttached } from '../hooks/use-attached';
import { useKeys } from '../hooks/use-keys';
import { useBeforePaint } from '../hooks/use-latest';
import { usePhone } from '../hooks/use-phone';
import { isTypingAround, windowOf } from '../page/elements';
import { keepFocusIn } from '../page/keep-focus';
import { isUsingTouch } from '../page/last-press';
import { raiseWhenUsed } from '../page/stacking';
import { useUi } from '../state/provider';
import { Part, type PartProps, presentIf } from '../theme/part';
import { KEEP_KEYS } from './keep-keys';
import { handleStrayKey } from './stray-keys';
import { useCfgDrop } from './use-cfg-drop';
import { useStylesCheck } from './use-styles-check';

export interface WindowProps extends PartProps {
  mode: 'floating' | 'dropdown' | 'inline' | 'popout';
  /** Called for an Escape that nothing inside wanted. Without it, the window does not take the focus either. */
  onClose?(): void;
  children: ReactNode;
}

const TOKEN_FIELD = '[data-tilde=unlock] input';

/** The box that every mode shares. Keys pressed in it stay in it, and it takes dropped cfg files. */
export function Window({ mode, onClose, children, ...props }: WindowProps) {
  const ui = useUi();
  const [element, setElement] = useState<HTMLElement | null>(null);
  const isPhone = usePhone();
  const { over, question, handlers } = useCfgDrop();

  useKeys(element, (key, event) => {
    if (key !== 'Escape' || !onClose) return handleStrayKey(element!, ui.log.scroller, key, event);
    onClose();
    return true;
  });
  useAttached(element, keepFocusIn);
  useAttached(mode === 'inline' ? null : element, raiseWhenUsed);
  useStylesCheck(element);
  const takesFocus = !!onClose;
  useBeforePaint(() => {
    if (!takesFocus || !element || isTypingAround(windowOf(element))) return;
    // A focused prompt raises an on-screen keyboard over the log. The token field has no log to hide.
    const fields = isUsingTouch() ? TOKEN_FIELD : `[role=combobox], ${TOKEN_FIELD}`;
    const field = element.querySelector<HTMLElement>(fields);
    (field ?? element).focus({ preventScroll: true });
  }, [element, takesFocus]);

  return (
    <Part
      name="window"
      ref={setElement}
      role={mode === 'inline' ? 'region' : 'dialog'}
      aria-label="Console"
      tabIndex={-1}
      data-mode={mode}
      data-phone={presentIf(isPhone)}
      data-dropping={presentIf(over)}
      {...KEEP_KEYS}
      {...handlers}
      {...props}
    >
      {children}
      {question}
    </Part>
  );
}
