import clsx from 'clsx';
import { type ComponentPropsWithoutRef, forwardRef } from 'react';

/** Never submits a form of the host's that the console happens to stand in. */
export const Button = forwardRef<HTMLButtonElement, ComponentPropsWithoutRef<'button'>>(
  function Button({ className, ...props }, ref) {
    return (
      <button {...props} ref={ref} type="button" className={clsx('tilde-button', className)} />
    );
  },
);

interface IconButtonProps {
  label: string;
  icon: string;
  onClick(): void;
}

/** A button that shows one sign, and has its label as a tooltip. */
export function IconButton({ label, icon, onClick }: IconButtonProps) {
  return (
    <Button data-quiet aria-label={label} title={label} onClick={onClick}>
      {icon}
    </Button>
  );
}

/** For `onMouseDown`: the click leaves the focus and the selection where they are. */
export const keepFocus = (event: { preventDefault(): void }) => event.preventDefault();
