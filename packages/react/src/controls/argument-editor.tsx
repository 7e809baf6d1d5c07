import type { ArgumentDescription } from '@tilde-console/core';
import { Select } from './select';
import { TextEditor } from './text-editor';

interface ArgumentEditorProps {
  argument: ArgumentDescription;
  /** As it would be typed. It is empty while the argument has none. */
  value: string;
  onChange(text: string): void;
  /** For a screen reader. */
  label: string;
}

/** The control that fits one argument of a command. */
export function ArgumentEditor({ argument, value, onChange, label }: ArgumentEditorProps) {
  const control = { 'aria-label': label, value, onCommit: onChange };
  if (argument.options) return <Select {...control} options={argument.options} />;
  return <TextEditor {...control} placeholder={argument.name} />;
}
