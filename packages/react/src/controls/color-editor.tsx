import type { ControlProps } from './control';
import { TextEditor } from './text-editor';

const RGB_LENGTH = '#rrggbb'.length;

/** The browser's colour picker, beside the colour as text. */
export function ColorEditor({ value, onCommit, ...props }: ControlProps) {
  // The picker has no alpha, so the value's own is kept.
  const alpha = value.slice(RGB_LENGTH);
  return (
    <>
      <input
        {...props}
        aria-label={`${props['aria-label']} picker`}
        type="color"
        className="tilde-field tilde-color"
        value={value.slice(0, RGB_LENGTH)}
        onChange={(event) => onCommit(event.target.value + alpha)}
      />
      <TextEditor {...props} value={value} onCommit={onCommit} />
    </>
  );
}
