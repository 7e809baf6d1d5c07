import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { isTextField, targetOf } from '../browser/listen';
import { useKeys } from '../browser/use-keys';
import { useBeforePaint } from '../hooks/use-latest';
import { IconButton } from '../theme/button';
import { Part, type PartProps, when } from '../theme/part';
import { type Drag, Handle } from './handle';
import { useCfgDrop } from './use-cfg-drop';
import { useStylesCheck } from './use-styles-check';

export interface WindowProps extends PartProps {
  mode: 'floating' | 'dropdown' | 'inline' | 'popout';
  /** Called for an Escape that nothing inside wanted. Without it, the window does not take the focus either. */
  onClose?(): void;
  children: ReactNode;
}

/** Space is not among them, since it presses the control. */
const TYPES = /^((Shift\+)?\S|Ctrl\+v)$/;
/** How much of the log's height each key scrolls from the prompt. */
const PAGES: Record<string, number> = { PageUp: -0.9, PageDown: 0.9 };

const stop = (event: SyntheticEvent) => event.stopPropagation();

/** The box that every mode shares. Keys pressed in it stay in it, and it takes dropped cfg files. */
export function Window({ mode, onClose, children, ...props }: WindowProps) {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const { over, question, handlers } = useCfgDrop();

  useKeys(element, (key, event) => {
    if (key === 'Escape' && onClose) return (onClose(), true);
    const target = targetOf(event);
    const find = (role: string) => element!.querySelector<HTMLElement>(`[role=${role}]`);
    const log = PAGES[key] && target === find('combobox') && find('log');
    if (log) return (log.scrollBy(0, PAGES[key]! * log.clientHeight), true);
    // Typing or pasting after a click in the log or on a control goes on in the prompt.
    if (TYPES.test(key) && !isTextField(target) && !target.closest('.tilde-host-panel'))
      find('combobox')?.focus();
    return false;
  });
  useStylesCheck(element);
  const takesFocus = !!onClose;
  useBeforePaint(() => {
    if (takesFocus)
      (element?.querySelector<HTMLElement>('[role=combobox], [type=password]') ?? element)?.focus({
        preventScroll: true,
      });
  }, [element, takesFocus]);

  return (
    <Part
      name="window"
      ref={setElement}
      role={mode === 'inline' ? 'region' : 'dialog'}
      aria-label="Console"
      tabIndex={-1}
      data-mode={mode}
      data-dropping={when(over)}
      // For keys in the host's own panels, which the key router lets through to their handlers.
      onKeyDown={stop}
      {...handlers}
      {...props}
    >
      {children}
      {question}
    </Part>
  );
}

interface TitleBarProps {
  buttons: ReactNode;
  collapsed: boolean;
  onCollapse(): void;
  onDrag: Drag;
}

export function TitleBar({ buttons, collapsed, onCollapse, onDrag }: TitleBarProps) {
  return (
    <div className="tilde-title tilde-row" data-tilde="title">
      <IconButton
        label={collapsed ? 'Expand' : 'Collapse'}
        icon={collapsed ? '►' : '▼'}
        onClick={onCollapse}
      />
      <Handle
        className="tilde-title-text tilde-grow"
        role="button"
        tabIndex={0}
        title="Drag, or move with the arrow keys"
        onDrag={onDrag}
        onDoubleClick={onCollapse}
      >
        Console
      </Handle>
      {buttons}
    </div>
  );
}
