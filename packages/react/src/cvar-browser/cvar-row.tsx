import { memo } from 'react';
import { CvarEditor } from '../controls/cvar-editor';
import { PinButton } from '../controls/pin-button';
import { ResetButton } from '../controls/reset-button';
import { FlagSwatch } from '../flags/flag-swatch';
import { useDescribed } from '../hooks/use-described';
import { presentIf } from '../theme/part';

/** The cells of one cvar: its name, editor, buttons and help. */
export const CvarRow = memo(function CvarRow({ name }: { name: string }) {
  const flags = useDescribed(name, (entry) => (entry.kind === 'cvar' ? entry.flags : undefined));
  const help = useDescribed(name, (cvar) => cvar.help);
  const locked = useDescribed(name, (cvar) => cvar.locked);
  const isChanged = useDescribed(name, (cvar) => cvar.changed);
  if (flags === undefined) return null;
  return (
    <>
      <span className="tilde-cvar-name tilde-clip" title={help} data-changed={presentIf(isChanged)}>
        <FlagSwatch flags={flags} /> {name}
      </span>
      <span className="tilde-cvar-editor tilde-row">
        <CvarEditor name={name} />
      </span>
      <ResetButton name={name} />
      <PinButton name={name} />
      <span className="tilde-cvar-help tilde-clip tilde-muted">
        {locked ?? help?.replace(/\s+/g, ' ')}
      </span>
    </>
  );
});
