import type { ReactNode } from 'react';
import { IconButton } from '../controls/button';
import { useSetting } from '../hooks/use-live';
import { isTouchScreen } from '../page/screen';
import { DEFAULT_FONT_SIZE } from '../theme/part';
import { type Drag, Handle } from './handle';

interface TitleBarProps {
  title: string;
  buttons: ReactNode;
  collapsed: boolean;
  onCollapse(): void;
  onDrag: Drag;
}

/** The height of the title bar with the window's borders, as the stylesheet has it. */
export function useTitleHeight(): number {
  const fontSize = Number(useSetting('fontsize') ?? DEFAULT_FONT_SIZE);
  return isTouchScreen() ? 41 : fontSize + 11;
}

/** The bar by which a floating window is moved and collapsed. */
export function TitleBar({ title, buttons, collapsed, onCollapse, onDrag }: TitleBarProps) {
  return (
    <div className="tilde-title tilde-row" data-tilde="title">
      <IconButton
        label={collapsed ? 'Expand' : 'Collapse'}
        icon={collapsed ? '►' : '▼'}
        onClick={onCollapse}
      />
      <Handle
        className="tilde-title-text tilde-grow tilde-clip"
        role="button"
        tabIndex={0}
        title="Drag, or move with the arrow keys"
        onDrag={onDrag}
        onDoubleClick={onCollapse}
      >
        {title}
      </Handle>
      {buttons}
    </div>
  );
}
