import { useState } from 'react';
import { useKeys } from '../browser/use-keys';
import { TextEditor } from '../cvar-detail/text-editor';
import { useUi } from '../hooks/provider';
import { useVersion } from '../hooks/use-live';
import { IconButton } from '../theme/button';
import { Part } from '../theme/part';
import { KeyButton } from './key-button';

/** The binds, each with its key to press anew and its body to edit. */
export function BindsPanel() {
  const { view, edit } = useUi();
  const [body, setBody] = useState('');
  const [problem, setProblem] = useState('');
  const [input, setInput] = useState<HTMLElement | null>(null);
  useKeys(input, (key) => key === 'Enter' && ((input!.nextSibling as HTMLElement).click(), true));
  useVersion();
  const binds = view.binds.list();

  /** If the new key is taken, the two change places, so that neither body is lost. */
  function move(from: string, to: string) {
    const [moved = '', displaced = ''] = [view.binds.get(from), view.binds.get(to)];
    void edit('bind', from, displaced);
    void edit('bind', to, moved);
  }

  function add(key: string) {
    const before = view.binds.get(key);
    const refusal = !body.trim()
      ? 'Type what the key should run first.'
      : before && `${key} is bound already. Change or remove that bind first.`;
    if (refusal) return setProblem(refusal);
    void edit('bind', key, body);
    setBody('');
    setProblem('');
  }

  return (
    <Part name="binds">
      <div className="tilde-row">
        <input
          ref={setInput}
          className="tilde-field tilde-grow"
          aria-label="Statements for a new bind"
          placeholder="Statements for a new bind"
          spellCheck={false}
          value={body}
          onChange={(event) => setBody(event.target.value)}
        />
        <KeyButton label="Bind to…" name="Bind to a key" onKey={add} />
      </div>
      {problem && (
        <div role="alert" data-level="error">
          {problem}
        </div>
      )}
      <div className="tilde-list" role="group" aria-label="Binds" tabIndex={0}>
        {binds.map(({ key, body }) => (
          <div key={key} className="tilde-tree-row tilde-row" data-tilde="bind">
            <KeyButton label={key} name={`Rebind ${key}`} onKey={(to) => move(key, to)} />
            <TextEditor
              aria-label={`Body of ${key}`}
              value={body}
              onCommit={(text) => edit('bind', key, text)}
            />
            <IconButton label={`Unbind ${key}`} icon="✕" onClick={() => edit('unbind', key)} />
          </div>
        ))}
        {!binds.length && <div className="tilde-empty tilde-muted">No key is bound.</div>}
      </div>
    </Part>
  );
}
