import { type ComponentPropsWithoutRef, forwardRef, useState } from 'react';
import { useDisplay } from '../hooks/use-display';
import type { ControlProps } from './control';

/** A tick box in the console's style. */
export const Checkbox = forwardRef<HTMLInputElement, ComponentPropsWithoutRef<'input'>>(
  function Checkbox(props, ref) {
    return <input {...props} ref={ref} type="checkbox" className="tilde-field tilde-check" />;
  },
);

/** A tick box for a value that is `1` or `0`. */
export function BoolControl({ label, value, disabled, title }: ControlProps) {
  const [box, setBox] = useState<HTMLInputElement | null>(null);
  useDisplay(box, value, (element, text) => {
    const isOn = text === '1';
    if (element.checked !== isOn) element.checked = isOn;
  });
  return (
    <Checkbox
      ref={setBox}
      aria-label={label}
      disabled={disabled}
      title={title}
      onChange={(event) => value.write(event.target.checked ? '1' : '0')}
    />
  );
}
