import type { Binds, Description } from '@tilde-console/core';
import { KeyButton } from '../controls/key-button';

interface ActionRowProps {
  action: Description;
  binds: ReturnType<Binds['list']>;
  labelOf(key: string): string;
  onKey(key: string): void;
}

const runs = (body: string, name: string) =>
  body.split(';').some((statement) => statement.trim().split(/\s/)[0]!.toLowerCase() === name);

/** One of the game's actions, with the keys that name it and a button to add one. */
export function ActionRow({ action, binds, labelOf, onKey }: ActionRowProps) {
  const { name, label, help } = action;
  const keys = binds.filter(({ body }) => runs(body, name.toLowerCase()));
  return (
    <div className="tilde-action tilde-row" data-tilde="action">
      <KeyButton label="Bind to…" name={`Bind to a key: ${label ?? name}`} onKey={onKey} />
      <span className="tilde-action-name">
        {label ?? name} <span className="tilde-muted">{help}</span>
      </span>
      <span className="tilde-action-keys">
        {keys.map(({ key }) => labelOf(key)).join(', ') || (
          <span className="tilde-muted">No key</span>
        )}
      </span>
    </div>
  );
}
