import { Button, IconButton } from '../controls/button';
import { useScreen } from '../hooks/use-screen';
import { clamp } from '../state/clamp';
import { useLayout } from '../state/use-layout';
import { presentIf } from '../theme/part';
import { ChoiceOption } from './choice-option';
import type { FrameProps } from './frame-props';
import { MIN_SIZE } from './geometry';
import { Window, type WindowProps } from './window';

interface PhoneFrameProps extends Omit<FrameProps, 'buttons'>, Pick<WindowProps, 'mode'> {
  onClose(): void;
  onPopOut(): void;
}

const AREAS = ['whole screen', 'top half', 'bottom half'] as const;
/** Lower than this, as with the keyboard up, there is no room for more than the log. */
const SHORT_HEIGHT = 560;

/** Pads an edge by as much of a notch or the home bar as reaches past the `gap` that is there. */
const clearOf = (edge: string, gap = 0) => `max(0px, env(safe-area-inset-${edge}) - ${gap}px)`;

/** On a phone: no title and no grips, over all that the keyboard leaves of the screen, or half of it. */
export function PhoneFrame({ onPopOut, children, style, ...props }: PhoneFrameProps) {
  const screen = useScreen();
  const [saved, save] = useLayout('phone');
  const area = AREAS.find((choice) => choice === saved) ?? AREAS[0];
  const half = clamp(screen.height / 2, MIN_SIZE.height, screen.height);
  const height = area === 'whole screen' ? screen.height : half;
  const above = area === 'bottom half' ? screen.height - height : 0;
  const below = window.innerHeight - above - height;
  const padding = [
    clearOf('top', above),
    clearOf('right'),
    clearOf('bottom', below),
    clearOf('left'),
  ];
  const place = { left: 0, top: screen.top + above, width: screen.width, height };

  return (
    <Window
      {...props}
      data-covers={area}
      data-short={presentIf(height < SHORT_HEIGHT)}
      style={{ ...place, padding: padding.join(' '), ...style }}
    >
      <div className="tilde-phone-frame">
        <div className="tilde-corner">
          <IconButton label="Close" icon="✕" onClick={props.onClose} />
        </div>
        {children(
          <>
            <Button onClick={onPopOut}>Pop out</Button>
            <ChoiceOption label="Covers" choices={AREAS} value={area} onChoose={save} />
          </>,
        )}
      </div>
    </Window>
  );
}
