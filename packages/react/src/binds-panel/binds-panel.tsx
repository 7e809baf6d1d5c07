import { useState } from 'react';
import { IconButton } from '../controls/button';
import { KeyButton } from '../controls/key-button';
import { TextControl } from '../controls/text-control';
import { useKeys } from '../hooks/use-keys';
import { useVersion } from '../hooks/use-live';
import { heldValue } from '../state/editable';
import { useUi } from '../state/provider';
import { Part } from '../theme/part';

/** The binds, each with its key to press anew and its body to edit. */
export function BindsPanel() {
  const { view, edit } = useUi();
  const [body, setBody] = useState('');
  const [problem, setProblem] = useState('');
  const [input, setInput] = useState<HTMLElement | null>(null);
  useKeys(input, (key) => {
    if (key !== 'Enter') return false;
    const keyButton = input!.nextSibling as HTMLElement;
    keyButton.click();
    return true;
  });
  useVersion();
  const binds = view.binds.list();

  /** If the new key is taken, the two change places, so that neither body is lost. */
  function move(from: string, to: string) {
    const moved = view.binds.get(from) ?? '';
    const displaced = view.binds.get(to) ?? '';
    void edit('bind', from, displaced);
    void edit('bind', to, moved);
  }

  function problemWith(key: string): string {
    if (!body.trim()) return 'Type what the key should run first.';
    if (view.binds.get(key)) return `${key} is bound already. Change or remove that bind first.`;
    return '';
  }

  function add(key: string) {
    const refusal = problemWith(key);
    setProblem(refusal);
    if (refusal) return;
    void edit('bind', key, body);
    setBody('');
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
            <TextControl
              label={`Body of ${key}`}
              value={heldValue(body, (text) => edit('bind', key, text))}
            />
            <IconButton label={`Unbind ${key}`} icon="✕" onClick={() => edit('unbind', key)} />
          </div>
        ))}
        {!binds.length && <div className="tilde-empty tilde-muted">No key is bound.</div>}
      </div>
    </Part>
  );
}
