import { CvarEditor } from '../controls/cvar-editor';
import { ResetButton } from '../controls/reset-button';
import { FlagSwatch } from '../flags/flag-swatch';
import { useUi } from '../state/provider';
import { presentIf } from '../theme/part';

/** The cells of one cvar: its name, editor, reset button and help. */
export function CvarRow({ name }: { name: string }) {
  const cvar = useUi().view.find(name);
  if (cvar?.kind !== 'cvar') return null;
  return (
    <>
      <span
        className="tilde-cvar-name tilde-clip"
        title={cvar.help}
        data-changed={presentIf(cvar.changed)}
      >
        <FlagSwatch flags={cvar.flags} /> {cvar.name}
      </span>
      <span className="tilde-cvar-editor tilde-row">
        <CvarEditor name={cvar.name} />
      </span>
      <ResetButton name={cvar.name} />
      <span className="tilde-cvar-help tilde-clip tilde-muted">
        {cvar.locked ?? cvar.help.replace(/\s+/g, ' ')}
      </span>
    </>
  );
}
