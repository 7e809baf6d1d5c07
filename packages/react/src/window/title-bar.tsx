import type { ReactNode } from 'react';
import { IconButton } from '../controls/button';
import { type Drag, Handle } from './handle';

interface TitleBarProps {
  buttons: ReactNode;
  collapsed: boolean;
  onCollapse(): void;
  onDrag: Drag;
}

/** The bar by which a floating window is moved and collapsed. */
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
