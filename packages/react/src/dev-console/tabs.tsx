import { type ReactNode, useState } from 'react';
import { Button } from '../controls/button';
import { useKeys } from '../hooks/use-keys';
import { useBeforePaint } from '../hooks/use-latest';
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

/** Where the row scrolls, this also shows the tab's neighbours. `scrollIntoView` would scroll the page too. */
function centreTab(list: HTMLElement, tab: Element) {
  const row = list.getBoundingClientRect();
  const { left, width } = tab.getBoundingClientRect();
  list.scrollLeft += left + width / 2 - (row.left + row.width / 2);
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
  const place = panels.indexOf(current);
  useBeforePaint(() => {
    if (list) centreTab(list, list.children[place]!);
  }, [list, place]);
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
