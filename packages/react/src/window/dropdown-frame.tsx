import { useScreen } from '../hooks/use-screen';
import { clamp } from '../state/clamp';
import { useLayout } from '../state/use-layout';
import type { FrameProps } from './frame-props';
import { MIN_SIZE } from './geometry';
import { Grip } from './grip';
import { Window } from './window';

const DEFAULT_SHARE = 0.5;
const MIN_SHARE = 0.05;

/** Quake's console: the full width, sliding down from the top. Its height is saved as a share of the screen. */
export function DropdownFrame({ buttons, children, style, ...props }: FrameProps) {
  const screen = useScreen();
  const [saved, save] = useLayout('dropdown');
  const share = Number(saved) || DEFAULT_SHARE;
  const height = clamp(share * screen.height, MIN_SIZE.height, screen.height);
  return (
    <Window {...props} mode="dropdown" style={{ top: screen.top, height, ...style }}>
      <div className="tilde-corner tilde-row">{buttons}</div>
      {children()}
      <Grip
        edges="s"
        focusable
        onDrag={(_, dy) => save(clamp((height + dy) / screen.height, MIN_SHARE, 1))}
      />
    </Window>
  );
}
