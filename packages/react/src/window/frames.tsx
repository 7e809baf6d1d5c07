import type { CSSProperties, ReactNode } from 'react';
import { useSetting } from '../hooks/use-live';
import { when } from '../theme/part';
import {
  clamp,
  dockAt,
  docked,
  DOCKS,
  type Geometry,
  PHONE_WIDTH,
  readGeometry,
  rectOf,
  resized,
} from './geometry';
import { type Drag, Handle } from './handle';
import { useLayout, useScreen } from './use-layout';
import { TitleBar, Window, type WindowProps } from './window';

interface FrameProps extends Omit<WindowProps, 'mode' | 'children'> {
  /** The buttons at the right of the title. */
  buttons: ReactNode;
  /** Given the controls that the frame adds to the Options menu. */
  children(options?: ReactNode): ReactNode;
}

const FREE_EDGES = { none: 'n s e w nw ne sw se', top: 's', bottom: 'n', left: 'e', right: 'w' };

function Grip({ edges, onDrag, focusable }: { edges: string; onDrag: Drag; focusable: boolean }) {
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

/** ImGui's window: dragged, resized, collapsed and docked, and always wholly on screen. */
export function FloatingFrame({ buttons, children, style, ...props }: FrameProps) {
  const screen = useScreen();
  const [saved, save] = useLayout('window');
  const stored = readGeometry(saved, screen);
  const cramped = screen.width < PHONE_WIDTH && stored.dock !== 'bottom';
  const geometry: Geometry = cramped ? { ...stored, dock: 'top' } : stored;
  const { dock, collapsed } = geometry;
  const fontSize = Number(useSetting('fontsize') ?? 13);
  const titleHeight = window.matchMedia?.('(pointer: coarse)').matches ? 41 : fontSize + 11;
  const rect = rectOf(geometry, screen, titleHeight);

  const move: Drag = (dx, dy, pointer) => {
    // Torn off an edge, it hangs from the pointer.
    const free = docked(stored, 'none', screen);
    const { width } = rectOf(free, screen, titleHeight);
    const x = dock !== 'none' && pointer ? pointer.x - width / 2 : rect.left + dx;
    const target = pointer ? dockAt(pointer.x, pointer.y, screen) : 'none';
    save(target === 'none' ? { ...free, x, y: rect.top + dy } : docked(stored, target, screen));
  };
  const edges = collapsed ? [] : FREE_EDGES[dock].split(' ');
  const place: CSSProperties = { ...rect, top: rect.top + screen.top };

  return (
    <Window
      {...props}
      mode="floating"
      data-dock={dock}
      data-collapsed={when(collapsed)}
      style={{ ...place, ...style }}
    >
      <TitleBar
        buttons={buttons}
        onDrag={move}
        collapsed={collapsed}
        onCollapse={() => save({ ...stored, collapsed: !collapsed })}
      />
      {!collapsed &&
        children(
          <label className="tilde-option">
            Dock
            <select
              className="tilde-field"
              value={dock}
              onChange={(event) => save(docked(stored, event.target.value as never, screen))}
            >
              {DOCKS.map((edge) => (
                <option key={edge}>{edge}</option>
              ))}
            </select>
          </label>,
        )}
      {edges.map((edge) => (
        <Grip
          key={edge}
          edges={edge}
          focusable={edge === edges.at(-1)}
          onDrag={(dx, dy) =>
            save({ ...resized(geometry, rect, edge, dx, dy, screen), dock: stored.dock })
          }
        />
      ))}
    </Window>
  );
}

/** Quake's console: the full width, sliding down from the top. Its height is saved as a share of the screen. */
export function DropdownFrame({ buttons, children, style, ...props }: FrameProps) {
  const screen = useScreen();
  const [saved, save] = useLayout('dropdown');
  const height = clamp((Number(saved) || 0.5) * screen.height, 190, screen.height);
  return (
    <Window {...props} mode="dropdown" style={{ top: screen.top, height, ...style }}>
      <div className="tilde-corner tilde-row">{buttons}</div>
      {children()}
      <Grip
        edges="s"
        focusable
        onDrag={(_, dy) => save(clamp((height + dy) / screen.height, 0.05, 1))}
      />
    </Window>
  );
}
