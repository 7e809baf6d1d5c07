import type { CSSProperties } from 'react';
import { useSetting } from '../hooks/use-live';
import { useScreen } from '../hooks/use-screen';
import { useLayout } from '../state/use-layout';
import { DEFAULT_FONT_SIZE, presentIf } from '../theme/part';
import type { FrameProps } from './frame-props';
import {
  type Dock,
  dockAt,
  docked,
  DOCKS,
  type Geometry,
  PHONE_WIDTH,
  readGeometry,
  rectOf,
  resized,
} from './geometry';
import { Grip } from './grip';
import type { Drag } from './handle';
import { TitleBar } from './title-bar';
import { Window } from './window';

/** The edges that can be dragged. The last of each list also takes the arrow keys. */
const FREE_EDGES: Record<Dock, string[]> = {
  none: ['n', 's', 'e', 'w', 'nw', 'ne', 'sw', 'se'],
  top: ['s'],
  bottom: ['n'],
  left: ['e'],
  right: ['w'],
};

/** The height of the title bar with the window's borders, as the stylesheet has it. */
function useTitleHeight(): number {
  const fontSize = Number(useSetting('fontsize') ?? DEFAULT_FONT_SIZE);
  const isTouchScreen = window.matchMedia?.('(pointer: coarse)').matches;
  return isTouchScreen ? 41 : fontSize + 11;
}

function DockOption({ dock, onChoose }: { dock: Dock; onChoose(dock: Dock): void }) {
  return (
    <label className="tilde-option">
      Dock
      <select
        className="tilde-field"
        value={dock}
        onChange={(event) => onChoose(event.target.value as Dock)}
      >
        {DOCKS.map((edge) => (
          <option key={edge}>{edge}</option>
        ))}
      </select>
    </label>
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
  const titleHeight = useTitleHeight();
  const rect = rectOf(geometry, screen, titleHeight);

  const move: Drag = (dx, dy, pointer) => {
    // Torn off an edge, it hangs from the pointer.
    const free = docked(stored, 'none', screen);
    const { width } = rectOf(free, screen, titleHeight);
    const x = dock !== 'none' && pointer ? pointer.x - width / 2 : rect.left + dx;
    const target = pointer ? dockAt(pointer.x, pointer.y, screen) : 'none';
    save(target === 'none' ? { ...free, x, y: rect.top + dy } : docked(stored, target, screen));
  };
  const edges = collapsed ? [] : FREE_EDGES[dock];
  const place: CSSProperties = { ...rect, top: rect.top + screen.top };

  return (
    <Window
      {...props}
      mode="floating"
      data-dock={dock}
      data-collapsed={presentIf(collapsed)}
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
          <DockOption dock={dock} onChoose={(edge) => save(docked(stored, edge, screen))} />,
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
