import { useState } from 'react';
import { useStore } from 'zustand';
import { Button } from '../controls/button';
import { useKeys } from '../hooks/use-keys';
import { useSetting } from '../hooks/use-live';
import { useUi } from '../state/provider';
import type { Counts } from './use-counts';

/** The filter's text, how many lines match it, and what becomes of the others. */
export function FilterField({ counts }: { counts: Counts }) {
  const { log: model, edit } = useUi();
  const { query } = model;
  const { filter } = useStore(query);
  const hide = useSetting('filtermode') === 'hide';
  const [input, setInput] = useState<HTMLElement | null>(null);

  useKeys(input, (key) => {
    if (key === 'Enter' || key === 'Shift+Enter') model.jumpToMatch(key === 'Enter' ? 1 : -1);
    else if (key === 'Escape' && filter) query.setState({ filter: '' });
    else return false;
    return true;
  });

  return (
    <>
      <input
        ref={setInput}
        type="search"
        role="searchbox"
        aria-label="Filter"
        placeholder="Filter: word,-word"
        className="tilde-field tilde-filter"
        data-tilde="filter"
        spellCheck={false}
        autoCapitalize="off"
        value={filter}
        onChange={(event) => query.setState({ filter: event.target.value })}
      />
      {filter.trim() && (
        <span className="tilde-muted" data-tilde="match-count">
          {counts.matches} of {counts.size}
        </span>
      )}
      <Button
        title={`Other lines are ${hide ? 'hidden' : 'dimmed'}. Click to ${hide ? 'dim' : 'hide'} them.`}
        onClick={() => edit('con_filtermode', hide ? 'dim' : 'hide')}
      >
        {hide ? 'Hide' : 'Dim'} <span aria-hidden>▾</span>
      </Button>
    </>
  );
}
