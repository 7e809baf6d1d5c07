import { IconButton } from '../controls/button';
import { useScreen } from '../hooks/use-screen';
import { Boundary } from '../theme/boundary';
import type { Size } from '../window/geometry';
import { ToolWindow } from '../window/tool-window';
import { usePanels } from './panels';
import type { DevConsoleProps } from './props';
import { useTornOff, windowIdOf } from './use-torn-off';

const MARGIN = 8;
const HEIGHT = 244;
const MAX_WIDTH = 640;
/** Enough to leave the title of the window behind in sight. */
const CASCADE = 24;

/** In two piles at the foot of the screen, which the console leaves free. */
function firstPlaceOf(index: number, screen: Size) {
  const width = Math.min(MAX_WIDTH, (screen.width - 3 * MARGIN) / 2);
  const left = MARGIN + (index % 2) * (width + MARGIN);
  const drop = Math.floor(index / 2) * CASCADE;
  return { left, top: screen.height - HEIGHT - MARGIN + drop, width, height: HEIGHT - drop };
}

/** A window for each tab that has been torn off. */
export function TornOffTabs({
  panels = [],
  className,
}: Pick<DevConsoleProps, 'panels' | 'className'>) {
  const { isTornOff, putBack } = useTornOff();
  const screen = useScreen();
  return usePanels(panels).map(({ id, title, content }, index) => (
    <Boundary key={id} subject={`The ${title} window`} shown={isTornOff(id)} floating>
      <ToolWindow
        id={windowIdOf(id)}
        title={title}
        className={className}
        defaultPlace={firstPlaceOf(index, screen)}
        buttons={
          <IconButton label="Put back in the console" icon="⇲" onClick={() => putBack(id)} />
        }
      >
        {content}
      </ToolWindow>
    </Boundary>
  ));
}
