import { type ReactNode, useState } from 'react';
import { IconButton } from '../controls/button';
import { useAttached } from '../hooks/use-attached';
import { useScreen } from '../hooks/use-screen';
import { shareKeysWithGame } from '../page/beside-game';
import { raiseWhenUsed } from '../page/stacking';
import { useLayout } from '../state/use-layout';
import { Boundary } from '../theme/boundary';
import { Part, presentIf } from '../theme/part';
import { type Geometry, rectOf, resized } from './geometry';
import { ALL_EDGES, Grips } from './grip';
import { KEEP_KEYS } from './keep-keys';
import { TitleBar, useTitleHeight } from './title-bar';
import {
  type DefaultPlace,
  MIN_TOOL_SIZE,
  placeKey,
  readToolPlace,
  writeToolPlace,
} from './tool-place';

interface ToolWindowProps {
  /** Its place is saved in the layout, as `window:<id>`. */
  id: string;
  title: string;
  /** At the right of the title. */
  buttons?: ReactNode;
  /** Adds a Close button. */
  onClose?(): void;
  defaultPlace: DefaultPlace;
  /** The height follows the content down to the foot of the screen, and then the content scrolls. */
  fitContent?: boolean;
  className?: string;
  /** Unmounted while the window is collapsed. */
  children: ReactNode;
}

const SIDE_EDGES = ['w', 'e'];

/** A compact window that stays up while the game is played, and leaves it the keys. */
export function ToolWindow(props: ToolWindowProps) {
  const { id, title, buttons, onClose, defaultPlace, fitContent, className, children } = props;
  const [element, setElement] = useState<HTMLElement | null>(null);
  useAttached(element, shareKeysWithGame);
  useAttached(element, raiseWhenUsed);

  const screen = useScreen();
  const [saved, saveLayout] = useLayout(placeKey(id));
  const save = (next: Geometry) => saveLayout(writeToolPlace(next, defaultPlace, screen));
  const geometry = readToolPlace(saved, defaultPlace, screen);
  const { collapsed } = geometry;
  const rect = rectOf(geometry, screen, useTitleHeight(), MIN_TOOL_SIZE);
  const fits = fitContent && !collapsed;
  const height = fits ? { height: undefined, maxHeight: screen.height - rect.top } : undefined;

  return (
    <Part
      name="tool-window"
      ref={setElement}
      className={className}
      role="dialog"
      aria-label={title}
      tabIndex={-1}
      data-window={id}
      data-collapsed={presentIf(collapsed)}
      data-fit={presentIf(fits)}
      style={{ ...rect, top: rect.top + screen.top, ...height }}
      {...KEEP_KEYS}
    >
      <TitleBar
        title={title}
        buttons={
          <>
            {buttons}
            {onClose && <IconButton label={`Close ${title}`} icon="✕" onClick={onClose} />}
          </>
        }
        collapsed={collapsed}
        onCollapse={() => save({ ...geometry, collapsed: !collapsed })}
        onDrag={(dx, dy) => save({ ...geometry, x: rect.left + dx, y: rect.top + dy })}
      />
      <Boundary subject={`The ${title} window`} shown={!collapsed}>
        <div className="tilde-tool-content">{children}</div>
      </Boundary>
      {!collapsed && (
        <Grips
          edges={fitContent ? SIDE_EDGES : ALL_EDGES}
          onDrag={(edge, dx, dy) =>
            save(resized(geometry, rect, edge, dx, dy, screen, MIN_TOOL_SIZE))
          }
        />
      )}
    </Part>
  );
}
