import { type CSSProperties, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { useVisibleRows } from '../cvar-browser/use-visible-rows';
import { useElementId } from '../hooks/use-element-id';
import { useKeys } from '../hooks/use-keys';
import { targetOf } from '../page/elements';
import { pageKey } from './feed';
import { canPin, ObjectRow, opens } from './object-row';
import { ROOTS, type Row } from './rows';
import { moveOf } from './tree-keys';
import { setOpen, type TreeStore } from './tree-state';
import { useFeed, useFollowed } from './use-feed';
import { usePinnedFields } from './use-pinned-fields';

const CONTROL = '[data-tilde="editor"] :is(input, button, [tabindex]):not(:disabled)';

/** The row may not be mounted, so its place is worked out. */
function scrollToRow(scroller: HTMLElement, index: number, count: number) {
  const height = (scroller.firstElementChild as HTMLElement).offsetHeight / count;
  const lowest = (index + 1) * height - scroller.clientHeight;
  scroller.scrollTop = Math.min(index * height, Math.max(lowest, scroller.scrollTop));
}

/** The first row stands in for one that is gone. */
const indexOf = (rows: readonly Row[], id: string | undefined) =>
  Math.max(
    0,
    rows.findIndex((row) => row.id === id),
  );

/** The rows that are in view, which alone are mounted and followed. */
export function ObjectTree({ rows, store }: { rows: readonly Row[]; store: TreeStore }) {
  const feed = useFeed();
  const pins = usePinnedFields();
  const activeId = useElementId();
  const [tree, setTree] = useState<HTMLElement | null>(null);
  const { first, end } = useVisibleRows(tree, rows.length);
  const shown = rows.slice(first, end);
  const chosen = useStore(store, ({ active }) => active);
  const active = rows[indexOf(rows, chosen)];

  const paths = shown.flatMap(({ path }) => path ?? []);
  const pages = [ROOTS, ...shown.flatMap((row) => row.pages)];
  useFollowed(tree, { paths, pages });
  // What has just come into view does not wait for the next tick.
  const unknown = [
    ...paths.filter((path) => !feed.field(path)),
    ...pages.filter((page) => !feed.page(page)).map(pageKey),
  ].join();
  useEffect(() => {
    if (unknown) void feed.refresh();
  }, [feed, unknown]);

  function goTo(to: number) {
    store.setState({ active: rows[to]!.id });
    scrollToRow(tree!, to, rows.length);
  }

  /** Enter goes to a row's control, runs its getter, or else opens it. */
  function enter(row: Row, isBranch: boolean) {
    const element = tree!.firstElementChild!.children[shown.indexOf(row)];
    const control = element?.querySelector<HTMLElement>(CONTROL);
    if (control?.dataset.tilde === 'getter') control.click();
    else if (control) control.focus();
    else if (isBranch) setOpen(store, row.id, !row.isOpen);
  }

  useKeys(tree, (key, event) => {
    if (targetOf(event) !== tree) {
      if (key === 'Escape') tree!.focus();
      return key === 'Escape';
    }
    // Keys may come faster than renders.
    const index = indexOf(rows, store.getState().active);
    const row = rows[index];
    if (!row) return false;
    const { id, path } = row;
    const facts = path === undefined ? undefined : feed.field(path);
    const isBranch = opens(row, facts);
    const move = moveOf(key, rows, index, isBranch);
    if (move && 'to' in move) goTo(move.to);
    else if (move) setOpen(store, id, move.open);
    else if (key === 'Enter') enter(row, isBranch);
    else if (key === 'p' && path !== undefined && canPin(path, facts)) pins.toggle(path);
    else return false;
    return true;
  });

  function choose({ id, isOpen }: Row, toggles: boolean) {
    if (toggles) setOpen(store, id, !isOpen);
    else store.setState({ active: id });
  }

  return (
    <div
      ref={setTree}
      className="tilde-list"
      role={active ? 'tree' : 'group'}
      aria-label="Objects"
      aria-activedescendant={active && shown.includes(active) ? activeId : undefined}
      tabIndex={0}
    >
      <div
        className="tilde-tree"
        style={{ '--tilde-rows': rows.length, '--tilde-first': first } as CSSProperties}
      >
        {shown.map((row) => (
          <ObjectRow
            key={row.id}
            row={row}
            activeId={row === active ? activeId : undefined}
            isPinned={row.path !== undefined && pins.paths.includes(row.path)}
            onPin={pins.toggle}
            onChoose={choose}
          />
        ))}
      </div>
    </div>
  );
}
