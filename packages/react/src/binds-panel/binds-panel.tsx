import { useState } from 'react';
import { IconButton } from '../controls/button';
import { KeyButton } from '../controls/key-button';
import { TextControl } from '../controls/text-control';
import { useKeys } from '../hooks/use-keys';
import { useVersion } from '../hooks/use-live';
import { heldValue } from '../state/editable';
import { useUi } from '../state/provider';
import { Part } from '../theme/part';
import { ActionRow } from './action-row';
import { useKeyLabels } from './use-key-labels';

/** The game's actions, and the binds, each with its key to press anew and its body to edit. */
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
  const actions = view.list().filter(({ action }) => action);
  const labelOf = useKeyLabels();

  /** If the new key is taken, the two change places, so that neither body is lost. */
  function move(from: string, to: string) {
    const moved = view.binds.get(from) ?? '';
    const displaced = view.binds.get(to) ?? '';
    void edit('bind', from, displaced);
    void edit('bind', to, moved);
  }

  function problemWith(key: string, statements: string): string {
    if (!statements.trim()) return 'Type what the key should run first.';
    if (view.binds.get(key))
      return `${labelOf(key)} is bound already. Change or remove that bind first.`;
    return '';
  }

  /** Returns whether the key was free to take it. */
  function bind(key: string, statements: string): boolean {
    const refusal = problemWith(key, statements);
    setProblem(refusal);
    if (!refusal) void edit('bind', key, statements);
    return !refusal;
  }

  function add(key: string) {
    if (bind(key, body)) setBody('');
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
        {actions.length > 0 && (
          <>
            <div className="tilde-binds-heading tilde-muted">Actions</div>
            {actions.map((action) => (
              <ActionRow
                key={action.name}
                action={action}
                binds={binds}
                labelOf={labelOf}
                onKey={(key) => bind(key, action.name)}
              />
            ))}
            <div className="tilde-binds-heading tilde-muted">Keys</div>
          </>
        )}
        {binds.map(({ key, body }) => (
          <div key={key} className="tilde-tree-row tilde-row" data-tilde="bind">
            <KeyButton
              label={labelOf(key)}
              name={`Rebind ${labelOf(key)}`}
              title={labelOf(key) === key ? undefined : `${key} in a cfg`}
              onKey={(to) => move(key, to)}
            />
            <TextControl
              label={`Body of ${labelOf(key)}`}
              value={heldValue(body, (text) => edit('bind', key, text))}
            />
            <IconButton
              label={`Unbind ${labelOf(key)}`}
              icon="✕"
              onClick={() => edit('unbind', key)}
            />
          </div>
        ))}
        {!binds.length && <div className="tilde-empty tilde-muted">No key is bound.</div>}
      </div>
    </Part>
  );
}
