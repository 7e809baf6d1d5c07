import { clamp } from '../state/clamp';
import { finiteOr, type Geometry, readGeometry, type Size } from './geometry';

/** Where a tool window is until the user moves it, in pixels. With `right`, it keeps to that edge when the screen is resized. */
export type DefaultPlace = { top: number; width: number; height?: number } & (
  { left: number } | { right: number }
);

/** The least that a tool window can be resized to. */
export const MIN_TOOL_SIZE = { width: 200, height: 100 };

/** Where in the layout a tool window is saved. */
export const placeKey = (id: string) => `window:${id}`;

/** Takes what storage holds, which may be anything. A tool window never docks. */
export function readToolPlace(saved: unknown, first: DefaultPlace, screen: Size): Geometry {
  const { top, width, height = MIN_TOOL_SIZE.height } = first;
  const x = 'left' in first ? first.left : 0;
  const geometry: Geometry = { ...readGeometry(saved, { x, y: top, width, height }), dock: 'none' };
  if ('left' in first) return geometry;

  const right = finiteOr((Object(saved) as { right?: unknown }).right, first.right);
  const shownWidth = clamp(geometry.width, MIN_TOOL_SIZE.width, screen.width);
  return { ...geometry, x: screen.width - shownWidth - right };
}

/** What is saved: the place as measured from the edge that the window keeps to. */
export function writeToolPlace(geometry: Geometry, first: DefaultPlace, screen: Size) {
  const { x, y, width, height, collapsed } = geometry;
  const shownWidth = clamp(width, MIN_TOOL_SIZE.width, screen.width);
  const side = 'left' in first ? { x } : { right: screen.width - shownWidth - x };
  return { ...side, y, width, height, collapsed };
}
