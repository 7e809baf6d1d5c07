import { type CSSProperties, useState } from 'react';
import { Button } from '../controls/button';
import { Checkbox } from '../controls/checkbox';
import { useKeys } from '../hooks/use-keys';
import { toggled } from '../state/toggled';
import { Boundary } from '../theme/boundary';
import { Part, type PartProps } from '../theme/part';
import { CvarRow } from './cvar-row';
import { useCvarTree } from './use-cvar-tree';
import { useVisibleRows } from './use-visible-rows';

/** Every cvar as a searchable tree by prefix, each with its editor. It fills the height it is given. */
export function CvarBrowser(props: PartProps) {
  return (
    <Boundary subject="The cvar browser">
      <BareCvarBrowser {...props} />
    </Boundary>
  );
}

function BareCvarBrowser(props: PartProps) {
  const [search, setSearch] = useState('');
  const [changedOnly, setChangedOnly] = useState(false);
  const [flipped, setFlipped] = useState<string[]>([]);
  const [root, setRoot] = useState<HTMLElement | null>(null);
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  useKeys(root);
  const rows = useCvarTree(search, changedOnly, flipped);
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
          onChange={(event) => {
            setSearch(event.target.value);
            setFlipped([]);
          }}
        />
        <label className="tilde-row tilde-nowrap">
          <Checkbox checked={changedOnly} onChange={() => setChangedOnly(!changedOnly)} />
          Changed only
        </label>
      </div>
      <div ref={setScroller} className="tilde-list" role="group" aria-label="Cvars" tabIndex={0}>
        <div
          className="tilde-tree"
          style={{ '--tilde-rows': rows.length, '--tilde-first': first } as CSSProperties}
        >
          {rows.slice(first, end).map(({ name, depth, size, open }) => (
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
                  aria-expanded={open}
                  onClick={() => setFlipped(toggled(flipped, name))}
                >
                  <span aria-hidden>{open ? '▾' : '▸'}</span> {name}{' '}
                  <span className="tilde-muted">{size}</span>
                </Button>
              ) : (
                <CvarRow name={name} />
              )}
            </div>
          ))}
        </div>
        {rows.length === 0 && <div className="tilde-empty tilde-muted">No cvar matches.</div>}
      </div>
    </Part>
  );
}
