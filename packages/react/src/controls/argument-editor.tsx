import type { ArgumentDescription } from '@tilde-console/core';
import { heldValue } from '../state/editable';
import { hasAlpha } from './color-control';
import { ValueControl } from './value-control';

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
  return (
    <ValueControl
      shape={argument}
      translucent={hasAlpha(value)}
      label={label}
      placeholder={argument.name}
      value={heldValue(value, onChange)}
    />
  );
}
