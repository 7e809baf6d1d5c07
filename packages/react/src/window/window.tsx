import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { targetOf } from '../browser/listen';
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

const stop = (event: SyntheticEvent) => event.stopPropagation();

/** The box that every mode shares. Keys pressed in it stay in it, and it takes dropped cfg files. */
export function Window({ mode, onClose, children, ...props }: WindowProps) {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const { over, question, handlers } = useCfgDrop();

  useKeys(element, (key, event) => {
    if (key === 'Escape' && onClose) return (onClose(), true);
    // Typing after a click in the log or on a tab goes on in the prompt.
    const inLog = targetOf(event).matches('[role=log], [role=tab]') || targetOf(event) === element;
    if (inLog && /^(Shift\+)?\S$/.test(key))
      element!.querySelector<HTMLElement>('[role=combobox]')?.focus();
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
