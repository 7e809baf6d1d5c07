import { type CSSProperties, useState } from 'react';
import { useScreen } from '../hooks/use-screen';
import { PHONE_WIDTH } from '../page/screen';
import { useUi } from '../state/provider';
import { useLayout } from '../state/use-layout';
import { presentIf } from '../theme/part';
import { ChoiceOption } from './choice-option';
import type { FrameProps } from './frame-props';
import {
  type Dock,
  dockAt,
  docked,
  DOCKS,
  firstPlace,
  type Geometry,
  readGeometry,
  rectOf,
  resized,
} from './geometry';
import { ALL_EDGES, Grips } from './grip';
import type { Drag } from './handle';
import { TitleBar, useTitleHeight } from './title-bar';
import { Window } from './window';

/** The edges that can be dragged. */
const FREE_EDGES: Record<Dock, string[]> = {
  none: ALL_EDGES,
  top: ['s'],
  bottom: ['n'],
  left: ['e'],
  right: ['w'],
};

/** ImGui's window: dragged, resized, collapsed and docked, and always wholly on screen. */
export function FloatingFrame({ buttons, children, style, ...props }: FrameProps) {
  const screen = useScreen();
  const [saved, save] = useLayout('window');
  const { view } = useUi();
  // Decided once, so that a first pin does not move the window under the pointer.
  const [hasTweaks] = useState(() => view.build !== 'release' && !!view.pinned?.().length);
  const stored = readGeometry(saved, firstPlace(screen, hasTweaks));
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
        title="Console"
        buttons={buttons}
        onDrag={move}
        collapsed={collapsed}
        onCollapse={() => save({ ...stored, collapsed: !collapsed })}
      />
      {!collapsed &&
        children(
          <ChoiceOption
            label="Dock"
            choices={DOCKS}
            value={dock}
            onChoose={(edge) => save(docked(stored, edge, screen))}
          />,
        )}
      <Grips
        edges={edges}
        onDrag={(edge, dx, dy) =>
          save({ ...resized(geometry, rect, edge, dx, dy, screen), dock: stored.dock })
        }
      />
    </Window>
  );
}
