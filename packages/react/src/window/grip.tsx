import { type Drag, Handle } from './handle';

interface GripProps {
  /** The edges that it moves, as points of the compass: `s`, or `se` for a corner. */
  edges: string;
  onDrag: Drag;
  /** Whether it is a tab stop, and so takes the arrow keys. */
  focusable: boolean;
}

/** An edge or corner by which a window is resized. */
export function Grip({ edges, onDrag, focusable }: GripProps) {
  const keyboard = focusable && {
    role: 'button',
    tabIndex: 0,
    'aria-label': 'Resize with the arrow keys',
  };
  return (
    <Handle
      className="tilde-grip"
      data-tilde="grip"
      data-edges={edges}
      onDrag={onDrag}
      {...keyboard}
    />
  );
}
