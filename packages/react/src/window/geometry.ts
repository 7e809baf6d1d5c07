export const DOCKS = ['none', 'top', 'bottom', 'left', 'right'] as const;

interface Size {
  width: number;
  height: number;
}

/** The floating window as it is saved. */
export interface Geometry extends Size {
  x: number;
  y: number;
  dock: (typeof DOCKS)[number];
  collapsed: boolean;
  /** While it is docked: its size for when it floats again. */
  floating?: Size;
}

const MIN = { width: 300, height: 190 };
/** Under this width there is no room to float. */
export const PHONE_WIDTH = 600;
/** A drag that ends this close to an edge docks there. */
const DOCK_ZONE = 6;

export const clamp = (value: number, low: number, high: number) =>
  Math.min(Math.max(value, low), high);

const isSideways = (dock: Geometry['dock']) => dock === 'left' || dock === 'right';

/** Takes what storage holds, which may be anything. */
export function readGeometry(saved: unknown, screen: Size): Geometry {
  const given = Object(saved) as Partial<Geometry>;
  const number = (value: unknown, otherwise: number) =>
    Number.isFinite(value) ? (value as number) : otherwise;
  const size = ({ width, height }: Partial<Size>) => ({
    width: number(width, Math.min(1122, screen.width - 80)),
    height: number(height, clamp(screen.height * 0.6, 340, screen.width < PHONE_WIDTH ? 600 : 397)),
  });
  return {
    x: number(given.x, 40),
    y: number(given.y, 24),
    ...size(given),
    dock: DOCKS.includes(given.dock!) ? given.dock! : 'none',
    collapsed: given.collapsed === true,
    floating: given.floating && size(given.floating),
  };
}

/** Where the window is drawn: always wholly on screen. `titleHeight` is its height when collapsed. */
export function rectOf(
  { x, y, dock, collapsed, ...size }: Geometry,
  screen: Size,
  titleHeight: number,
) {
  const sideways = isSideways(dock);
  const width =
    dock === 'none' || sideways ? clamp(size.width, MIN.width, screen.width) : screen.width;
  const height = collapsed
    ? titleHeight
    : sideways
      ? screen.height
      : clamp(size.height, MIN.height, screen.height);
  const left = dock === 'none' ? x : dock === 'right' ? Infinity : 0;
  const top = dock === 'none' ? y : dock === 'bottom' ? Infinity : 0;
  return {
    left: clamp(left, 0, screen.width - width),
    top: clamp(top, 0, screen.height - height),
    width,
    height,
  };
}
type Rect = ReturnType<typeof rectOf>;

export function dockAt(x: number, y: number, screen: Size): Geometry['dock'] {
  const gaps = [Infinity, y, screen.height - y, x, screen.width - x];
  return DOCKS[
    Math.max(
      0,
      gaps.findIndex((gap) => gap <= DOCK_ZONE),
    )
  ]!;
}

/** Docking to a side takes at most half the screen, or the game would be gone. */
export function docked(geometry: Geometry, dock: Geometry['dock'], screen: Size): Geometry {
  const { width, height, floating = { width, height } } = geometry;
  if (dock === 'none') return { ...geometry, ...floating, dock, floating: undefined };
  const widest = isSideways(dock) ? screen.width / 2 : width;
  return { ...geometry, width: Math.min(width, widest), dock, floating };
}

/** Moves the named edges, such as `se`, and keeps the others where they are. */
export function resized(
  geometry: Geometry,
  rect: Rect,
  edges: string,
  dx: number,
  dy: number,
  screen: Size,
): Geometry {
  const [right, bottom] = [rect.left + rect.width, rect.top + rect.height];
  const next =
    geometry.dock === 'none' ? { ...geometry, x: rect.left, y: rect.top } : { ...geometry };
  if (edges.includes('e')) next.width = clamp(rect.width + dx, MIN.width, screen.width - rect.left);
  if (edges.includes('s'))
    next.height = clamp(rect.height + dy, MIN.height, screen.height - rect.top);
  if (edges.includes('w')) next.x = right - (next.width = clamp(rect.width - dx, MIN.width, right));
  if (edges.includes('n'))
    next.y = bottom - (next.height = clamp(rect.height - dy, MIN.height, bottom));
  return next;
}
