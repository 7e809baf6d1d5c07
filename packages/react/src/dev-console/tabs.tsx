import { type ReactNode, useState } from 'react';
import { Button } from '../controls/button';
import { useKeys } from '../hooks/use-keys';
import { followDragOut, type Point } from './drag-out';

/** A tab of the console. */
export interface Panel {
  /** Saved as the current tab. `log`, `cvars`, `binds`, `metrics` or `objects` replaces that built-in one. */
  id: string;
  /** The text on the tab. */
  title: string;
  /** Mounted while it shows: as the current tab, or torn off into a window. */
  content: ReactNode;
}

interface TabsProps {
  panels: Panel[];
  current: Panel;
  onChoose(id: string): void;
  /** Called for each move of a tab that has been dragged out of the row. */
  onDragOut?(id: string, pointer: Point): void;
}

/** The row of tabs, which the arrow keys go round. */
export function Tabs({ panels, current, onChoose, onDragOut }: TabsProps) {
  const [list, setList] = useState<HTMLElement | null>(null);
  useKeys(list, (key) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (!step) return false;
    const index = (panels.indexOf(current) + step + panels.length) % panels.length;
    onChoose(panels[index]!.id);
    (list!.children[index] as HTMLElement).focus();
    return true;
  });
  return (
    <div ref={setList} className="tilde-tabs" role="tablist" aria-label="Panels">
      {panels.map((panel) => (
        <Button
          key={panel.id}
          className="tilde-tab"
          data-tilde="tab"
          role="tab"
          aria-selected={panel === current}
          tabIndex={panel === current ? 0 : -1}
          onClick={() => onChoose(panel.id)}
          onPointerDown={({ nativeEvent }) => {
            if (onDragOut)
              followDragOut(nativeEvent, list!.parentElement!, (pointer) =>
                onDragOut(panel.id, pointer),
              );
          }}
        >
          {panel.title}
        </Button>
      ))}
    </div>
  );
}
