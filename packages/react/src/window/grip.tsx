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

/** Every edge and corner of a window that floats freely. */
export const ALL_EDGES = ['n', 's', 'e', 'w', 'nw', 'ne', 'sw', 'se'];

interface GripsProps {
  /** The last also takes the arrow keys. */
  edges: string[];
  onDrag(edge: string, dx: number, dy: number): void;
}

/** A grip for each of a window's free edges. */
export function Grips({ edges, onDrag }: GripsProps) {
  return edges.map((edge) => (
    <Grip
      key={edge}
      edges={edge}
      focusable={edge === edges.at(-1)}
      onDrag={(dx, dy) => onDrag(edge, dx, dy)}
    />
  ));
}
