import { type ComponentPropsWithoutRef, useState } from 'react';
import { useKeys } from '../hooks/use-keys';

interface TextEditorProps extends Omit<ComponentPropsWithoutRef<'input'>, 'value'> {
  value: string;
  onCommit(text: string): void;
}

/** A field that commits on Enter or on leaving, and gives up its draft on Escape. */
export function TextEditor({ value, onCommit, ...props }: TextEditorProps) {
  const [draft, setDraft] = useState<string>();
  const [input, setInput] = useState<HTMLElement | null>(null);
  function commit() {
    if (draft !== undefined && draft !== value) onCommit(draft);
    setDraft(undefined);
  }
  useKeys(input, (key) => {
    if (key === 'Enter') commit();
    else if (key === 'Escape' && draft !== undefined) setDraft(undefined);
    else return false;
    return true;
  });
  return (
    <input
      ref={setInput}
      className="tilde-field tilde-grow"
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      {...props}
      value={draft ?? value}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={commit}
    />
  );
}
