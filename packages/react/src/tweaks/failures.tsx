import { IconButton } from '../controls/button';

/** Why a button's command failed, under that button. */
export function Failures({ errors, onDismiss }: { errors: readonly string[]; onDismiss(): void }) {
  if (errors.length === 0) return null;
  return (
    <div className="tilde-row tilde-failures">
      <span className="tilde-grow" role="alert" data-level="error">
        {errors.join('\n')}
      </span>
      <IconButton label="Dismiss" icon="✕" onClick={onDismiss} />
    </div>
  );
}
