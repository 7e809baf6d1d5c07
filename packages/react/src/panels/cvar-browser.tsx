import { createFilter } from '@tilde-console/core';
import { type CSSProperties, useMemo, useState } from 'react';
import { useKeys } from '../browser/use-keys';
import { Editor, ResetButton } from '../cvar-detail/editor';
import { toggled } from '../filter-bar/toggled';
import { useUi } from '../hooks/provider';
import { useFromView, usePoll, useVersion } from '../hooks/use-live';
import { FlagSwatch } from '../suggestions/flag-swatch';
import { Button } from '../theme/button';
import { Part, type PartProps, when } from '../theme/part';
import { treeRows } from './cvar-tree';
import { useVisibleRows } from './use-visible-rows';

/** With no more cvars than this, every group but the console's own starts open. */
const FEW = 100;
const POLL_MS = 250;
/** Listing thousands of names is the costly part, so it is done at every fourth poll only. */
const POLLS_PER_LIST = 4;

function CvarRow({ name }: { name: string }) {
  const cvar = useUi().view.find(name);
  if (cvar?.kind !== 'cvar') return null;
  return (
    <>
      <span
        className="tilde-cvar-name tilde-clip"
        title={cvar.help}
        data-changed={when(cvar.changed)}
      >
        <FlagSwatch flags={cvar.flags} /> {cvar.name}
      </span>
      <span className="tilde-cvar-editor tilde-row">
        <Editor cvar={cvar} />
      </span>
      <ResetButton cvar={cvar} short />
      <span className="tilde-cvar-help tilde-clip tilde-muted">
        {cvar.locked ?? cvar.help.replace(/\s+/g, ' ')}
      </span>
    </>
  );
}

/** Every cvar as a searchable tree by prefix, each with its editor. It fills the height it is given. */
export function CvarBrowser(props: PartProps) {
  const { view } = useUi();
  const [search, setSearch] = useState('');
  const [changedOnly, setChangedOnly] = useState(false);
  const [flipped, setFlipped] = useState<string[]>([]);
  const [root, setRoot] = useState<HTMLElement | null>(null);
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  useKeys(root);
  useVersion();
  const listing = Math.floor(usePoll(POLL_MS) / POLLS_PER_LIST);
  const reach = useFromView(({ access, status }) => access + status, '');

  const cvars = useMemo(
    () => view.list().filter(({ kind }) => kind === 'cvar'),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the rest say when to list again
    [view, listing, reach, changedOnly],
  );
  const { rows, count, isOpen } = useMemo(() => {
    const { matches } = createFilter(search);
    const found = cvars.filter(
      (cvar) => (cvar.changed || !changedOnly) && matches(`${cvar.name} ${cvar.help}`),
    );
    const isOpen = (prefix: string) =>
      (search !== '' || (found.length <= FEW && (changedOnly || prefix !== 'con_'))) !==
      flipped.includes(prefix);
    return {
      rows: treeRows(
        found.map(({ name }) => name),
        isOpen,
      ),
      count: found.length,
      isOpen,
    };
  }, [cvars, search, changedOnly, flipped]);
  const { first, end } = useVisibleRows(scroller, rows.length);

  return (
    <Part name="cvars" ref={setRoot} {...props}>
      <div className="tilde-row">
        <input
          type="search"
          className="tilde-field tilde-filter"
          aria-label="Search cvars"
          placeholder="Search names and help"
          spellCheck={false}
          value={search}
          onChange={(event) => (setSearch(event.target.value), setFlipped([]))}
        />
        <label className="tilde-row tilde-nowrap">
          <input
            type="checkbox"
            className="tilde-field tilde-check"
            checked={changedOnly}
            onChange={() => setChangedOnly(!changedOnly)}
          />
          Changed only
        </label>
      </div>
      <div ref={setScroller} className="tilde-list" role="group" aria-label="Cvars" tabIndex={0}>
        <div
          className="tilde-tree"
          style={{ '--tilde-rows': rows.length, '--tilde-first': first } as CSSProperties}
        >
          {rows.slice(first, end).map(({ name, depth, size }) => (
            <div
              key={name + size}
              className="tilde-tree-row tilde-row"
              data-tilde={size ? 'group' : 'cvar'}
              style={{ '--tilde-depth': depth } as CSSProperties}
            >
              {size ? (
                <Button
                  className="tilde-group"
                  data-quiet
                  aria-expanded={isOpen(name)}
                  onClick={() => setFlipped(toggled(flipped, name))}
                >
                  <span aria-hidden>{isOpen(name) ? '▾' : '▸'}</span> {name}{' '}
                  <span className="tilde-muted">{size}</span>
                </Button>
              ) : (
                <CvarRow name={name} />
              )}
            </div>
          ))}
        </div>
        {!count && <div className="tilde-empty tilde-muted">No cvar matches.</div>}
      </div>
    </Part>
  );
}
