import type { Description } from '@tilde-console/core';
import type { ReactNode } from 'react';
import { CvarEditor } from '../controls/cvar-editor';
import { KeyButton } from '../controls/key-button';
import { Menu } from '../controls/menu';
import { ResetButton } from '../controls/reset-button';
import { FlagLegend } from '../flags/flag-legend';
import { useSetting, useVersion } from '../hooks/use-live';
import { useUi } from '../state/provider';

const SETTINGS = {
  wrap: 'Wrap lines',
  timestamps: 'Timestamps',
  fold: 'Fold repeats',
  theme: 'Theme',
  fontsize: 'Font size',
  opacity: 'Opacity',
  togglekey: 'Toggle key',
  defaultkey: 'Default key',
  legend: 'Flag legend',
};

interface SettingProps {
  cvar: Description;
  label: string;
}

function Setting({ cvar, label }: SettingProps) {
  return (
    <label className="tilde-option">
      {label}
      <CvarEditor name={cvar.name} label={label} />
    </label>
  );
}

/** A key is set by pressing it. */
function KeySetting({ cvar, label }: SettingProps) {
  const { edit } = useUi();
  const shown = cvar.value || 'Add one…';
  return (
    <div className="tilde-option">
      {label}
      <span className="tilde-row">
        <KeyButton
          keyboardOnly
          label={shown}
          name={`${label}: ${shown}`}
          onKey={(key) => edit(cvar.name, key)}
        />
        <ResetButton name={cvar.name} />
      </span>
    </div>
  );
}

function Settings() {
  const { view } = useUi();
  useVersion();
  return Object.entries(SETTINGS).map(([name, label]) => {
    const cvar = view.find(`con_${name}`);
    if (cvar?.kind !== 'cvar') return null;
    const Row = name === 'togglekey' ? KeySetting : Setting;
    return <Row key={name} cvar={cvar} label={label} />;
  });
}

/** The console's own settings, each of which is a `con_*` cvar. `children` are the frame's. */
export function OptionsMenu({ face, children }: { face?: ReactNode; children: ReactNode }) {
  const legend = useSetting('legend') === '1';
  return (
    <Menu label="Options" face={face}>
      {children}
      <Settings />
      {legend && <FlagLegend />}
    </Menu>
  );
}
