import type { CSSProperties } from 'react';
import { PinToggle } from '../controls/pin-button';
import { presentIf } from '../theme/part';
import { FieldValue } from './field-value';
import type { FieldFacts } from './questions';
import type { Row } from './rows';
import { useFromFeed } from './use-feed';

interface ObjectRowProps {
  row: Row;
  /** The element's id, if it is the row that the keys act on. */
  activeId: string | undefined;
  isPinned: boolean;
  onPin(path: string): void;
  onChoose(row: Row, toggles: boolean): void;
}

export const opens = (row: Row, facts: FieldFacts | undefined) => !!(row.isRange ?? facts?.opens);

/** A logged object's path is of no use after a reload. */
export const canPin = (path: string, facts: FieldFacts | undefined) =>
  !/^@\d+\./.test(path) && !!(facts?.type ?? facts?.getter);

/** One field, or one range of an object's children. */
export function ObjectRow({ row, activeId, isPinned, onPin, onChoose }: ObjectRowProps) {
  const { path, label, isOpen, depth } = row;
  const facts = useFromFeed(({ field }) => (path === undefined ? undefined : field(path)));
  const isBranch = opens(row, facts);
  const arrow = isOpen ? '▾' : '▸';

  return (
    <div
      id={activeId}
      className="tilde-tree-row tilde-row tilde-object"
      data-tilde="object"
      data-path={path}
      data-edited={presentIf(facts?.type)}
      role="treeitem"
      aria-level={depth + 1}
      aria-posinset={row.place}
      aria-setsize={row.siblings}
      aria-expanded={isBranch ? isOpen : undefined}
      aria-selected={!!activeId}
      style={{ '--tilde-depth': depth } as CSSProperties}
      onFocus={() => onChoose(row, false)}
      onClick={({ target }) => {
        // A render between a tick box's click and its change would put its old value back.
        const isOnControl = (target as Element).closest('.tilde-field, .tilde-button');
        if (!isOnControl) onChoose(row, isBranch);
      }}
    >
      <span className="tilde-object-name" title={path}>
        <span aria-hidden>{isBranch && arrow}</span>
        <span className="tilde-clip">
          <bdi>{label}</bdi>
        </span>
      </span>
      {path !== undefined && <FieldValue path={path} label={path} />}
      {path !== undefined && (isPinned || canPin(path, facts)) && (
        <PinToggle name={path} isPinned={isPinned} onToggle={() => onPin(path)} />
      )}
    </div>
  );
}
