import type { ComponentPropsWithoutRef } from 'react';

/** A tick box in the console's style. */
export function Checkbox(props: ComponentPropsWithoutRef<'input'>) {
  return <input {...props} type="checkbox" className="tilde-field tilde-check" />;
}
