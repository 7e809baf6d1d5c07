import { PHONE_WIDTH } from '../page/screen';
import { clamp } from '../state/clamp';

/** The edges of the screen that a window can be docked to. */
export const DOCKS = ['none', 'top', 'bottom', 'left', 'right'] as const;
export type Dock = (typeof DOCKS)[number];

export interface Size {
  width: number;
  height: number;
}

interface Place extends Size {
  x: number;
  y: number;
}

/** A floating window as it is saved. */
export interface Geometry extends Place {
  dock: Dock;
  collapsed: boolean;
  /** While it is docked: its size for when it floats again. */
  floating?: Size;
}

/** The least that the console can be resized to. */
export const MIN_SIZE = { width: 300, height: 190 };
/** A drag that ends this close to an edge docks there. */
const DOCK_ZONE = 6;

const isSideways = (dock: Dock) => dock === 'left' || dock === 'right';

/** A saved number, if it is one. */
export const finiteOr = (value: unknown, otherwise: number) =>
  Number.isFinite(value) ? (value as number) : otherwise;

/** Where the Tweaks window is before the user has moved it. */
export const TWEAKS_PLACE = { top: 8, right: 8, width: 300 };

/** Where the console is before the user has moved it: clear of Tweaks, if there is room for both. */
export function firstPlace(screen: Size, hasTweaks: boolean): Place {
  const x = 40;
  const besideTweaks = screen.width - x - TWEAKS_PLACE.width - 2 * TWEAKS_PLACE.right;
  const room = hasTweaks && besideTweaks >= PHONE_WIDTH ? besideTweaks : screen.width - 2 * x;
  const tallest = screen.width < PHONE_WIDTH ? 600 : 397;
  return {
    x,
    y: 24,
    width: Math.min(1122, room),
    height: clamp(screen.height * 0.6, 340, tallest),
  };
}

/** Takes what storage holds, which may be anything. */
export function readGeometry(saved: unknown, fallback: Place): Geometry {
  const given = Object(saved) as Partial<Geometry>;
  const readSize = ({ width, height }: Partial<Size>) => ({
    width: finiteOr(width, fallback.width),
    height: finiteOr(height, fallback.height),
  });
  return {
    x: finiteOr(given.x, fallback.x),
    y: finiteOr(given.y, fallback.y),
    ...readSize(given),
    dock: DOCKS.find((dock) => dock === given.dock) ?? 'none',
    collapsed: given.collapsed === true,
    floating: given.floating && readSize(given.floating),
  };
}

interface Rect extends Size {
  left: number;
  top: number;
}

/** Where the window is drawn: always wholly on screen. `titleHeight` is its height when collapsed. */
export function rectOf(
  geometry: Geometry,
  screen: Size,
  titleHeight: number,
  least = MIN_SIZE,
): Rect {
  const { x, y, dock, collapsed } = geometry;
  const spansWidth = dock === 'top' || dock === 'bottom';
  const width = spansWidth ? screen.width : clamp(geometry.width, least.width, screen.width);
  const fullHeight = isSideways(dock)
    ? screen.height
    : clamp(geometry.height, least.height, screen.height);
  const height = collapsed ? titleHeight : fullHeight;

  const maxLeft = screen.width - width;
  const maxTop = screen.height - height;
  if (dock === 'none')
    return { left: clamp(x, 0, maxLeft), top: clamp(y, 0, maxTop), width, height };
  return {
    left: dock === 'right' ? maxLeft : 0,
    top: dock === 'bottom' ? maxTop : 0,
    width,
    height,
  };
}

/** The edge that a drag docks to when the pointer is here. */
export function dockAt(x: number, y: number, screen: Size): Dock {
  if (y <= DOCK_ZONE) return 'top';
  if (screen.height - y <= DOCK_ZONE) return 'bottom';
  if (x <= DOCK_ZONE) return 'left';
  if (screen.width - x <= DOCK_ZONE) return 'right';
  return 'none';
}

/** Docking to a side takes at most half the screen, or the game would be gone. */
export function docked(geometry: Geometry, dock: Dock, screen: Size): Geometry {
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
  least = MIN_SIZE,
): Geometry {
  const right = rect.left + rect.width;
  const bottom = rect.top + rect.height;
  const next =
    geometry.dock === 'none' ? { ...geometry, x: rect.left, y: rect.top } : { ...geometry };
  if (edges.includes('e'))
    next.width = clamp(rect.width + dx, least.width, screen.width - rect.left);
  if (edges.includes('s'))
    next.height = clamp(rect.height + dy, least.height, screen.height - rect.top);
  if (edges.includes('w')) {
    next.width = clamp(rect.width - dx, least.width, right);
    next.x = right - next.width;
  }
  if (edges.includes('n')) {
    next.height = clamp(rect.height - dy, least.height, bottom);
    next.y = bottom - next.height;
  }
  return next;
}
