import { useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { Button } from '../controls/button';
import { useKeys } from '../hooks/use-keys';
import { useUi } from '../state/provider';
import { Part } from '../theme/part';
import { Halted } from './halted';
import { ObjectTree } from './object-tree';
import { rowsOf } from './rows';
import { treeStateOf } from './tree-state';
import { useFeed, useFromFeed } from './use-feed';
import { useSearch } from './use-search';

function progressOf({ found, state, error }: ReturnType<typeof useSearch>): string {
  if (error) return error;
  if (state === 'searching') return 'Searching…';
  return state === 'cut' ? `The nearest ${found.length}` : `${found.length} found`;
}

/** The Objects tab: the game's live objects as a tree, read and set through `obj`. */
export function ObjectsPanel() {
  const store = treeStateOf(useUi().view);
  const { search: typed, open, logged, notice } = useStore(store);
  const text = typed.trim();
  const search = useSearch(text);
  const { page } = useFeed();
  const version = useFromFeed((feed) => feed.pagesVersion());
  const source = useMemo(() => ({ page, open, version }), [page, open, version]);
  const tops = text ? search.found : logged;
  const rows = useMemo(() => rowsOf(source, tops, !text), [source, tops, text]);
  const [root, setRoot] = useState<HTMLElement | null>(null);
  useKeys(root);

  return (
    <Part name="objects" ref={setRoot}>
      <div className="tilde-row">
        <input
          type="search"
          className="tilde-field tilde-grow"
          aria-label="Search objects"
          placeholder="Search by name"
          autoCapitalize="off"
          spellCheck={false}
          value={typed}
          onChange={(event) => store.setState({ search: event.target.value, notice: undefined })}
        />
        <span className="tilde-muted tilde-clip" role="status">
          {text ? progressOf(search) : notice}
        </span>
        {!text && logged.length > 0 && (
          <Button onClick={() => store.setState({ logged: [] })}>Close logged</Button>
        )}
      </div>
      <Halted />
      {/* Another search, or another logged object, is shown from its top. */}
      <ObjectTree key={text || logged[0]?.path} rows={rows} store={store} />
    </Part>
  );
}
