import { useState } from 'react';
import { Button, IconButton } from '../controls/button';
import { useKeys } from '../hooks/use-keys';
import { useBeforePaint } from '../hooks/use-latest';

interface PresetNameFormProps {
  initial: string;
  /** Names that are taken, for which the button says Replace. */
  taken: readonly string[];
  isRefused: boolean;
  onSave(name: string): void;
  onCancel(): void;
}

/** Asks what to call a preset. */
export function PresetNameForm({
  initial,
  taken,
  isRefused,
  onSave,
  onCancel,
}: PresetNameFormProps) {
  const [text, setText] = useState(initial);
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  const name = text.trim();
  const replaces = taken.some((other) => other.toLowerCase() === name.toLowerCase());

  useBeforePaint(() => {
    input?.focus();
    input?.select();
  }, [input]);
  useKeys(input, (key) => {
    if (key === 'Escape') onCancel();
    else if (key === 'Enter' && name) onSave(name);
    return key === 'Escape' || key === 'Enter';
  });

  return (
    <div className="tilde-row">
      <input
        ref={setInput}
        className="tilde-field tilde-grow"
        aria-label="Preset name"
        aria-invalid={isRefused}
        placeholder="name"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <Button disabled={!name} onClick={() => onSave(name)}>
        {replaces ? 'Replace' : 'Save'}
      </Button>
      <IconButton label="Cancel" icon="✕" onClick={onCancel} />
    </div>
  );
}
