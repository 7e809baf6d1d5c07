import type { ReactNode } from 'react';
import { Editor, ResetButton } from '../cvar-detail/editor';
import { useUi } from '../hooks/provider';
import { useSetting, useVersion } from '../hooks/use-live';
import { KeyButton } from '../panels/key-button';
import { FlagLegend } from '../suggestions/flag-legend';
import { Menu } from '../theme/menu';

const SETTINGS = {
  wrap: 'Wrap lines',
  timestamps: 'Timestamps',
  fold: 'Fold repeats',
  theme: 'Theme',
  fontsize: 'Font size',
  opacity: 'Opacity',
  togglekey: 'Toggle key',
  legend: 'Flag legend',
};

function Settings() {
  const { view, edit } = useUi();
  useVersion();
  return Object.entries(SETTINGS).map(([name, label]) => {
    const cvar = view.find(`con_${name}`);
    if (cvar?.kind !== 'cvar') return null;
    if (name !== 'togglekey') {
      return (
        <label key={name} className="tilde-option">
          {label}
          <Editor cvar={cvar} label={label} />
        </label>
      );
    }
    return (
      <div key={name} className="tilde-option">
        {label}
        <span className="tilde-row">
          <KeyButton
            keyboardOnly
            label={cvar.value || 'Add one…'}
            name={`${label}: ${cvar.value || 'Add one…'}`}
            onKey={(key) => edit(cvar.name, key)}
          />
          <ResetButton cvar={cvar} short />
        </span>
      </div>
    );
  });
}

/** The console's own settings, each of which is a `con_*` cvar. `children` are the frame's. */
export function OptionsMenu({ children }: { children: ReactNode }) {
  const legend = useSetting('legend') === '1';
  return (
    <Menu label="Options">
      {children}
      <Settings />
      {legend && <FlagLegend />}
    </Menu>
  );
}
