import type { Editable } from '../state/editable';

/** What every control takes. */
export interface ControlProps {
  /** For a screen reader. */
  label: string;
  value: Editable;
  disabled?: boolean;
  title?: string;
  /** Shown by a number or a text while it is empty. */
  placeholder?: string;
}
