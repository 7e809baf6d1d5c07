import { FCVAR } from '../access/flags';
import type { LogStore } from '../log/store';
import type { NameRegistrar } from '../registry/name-registrar';
import { t } from '../values/types';

const setting = (help: string) => ({ help, flags: FCVAR.ARCHIVE, local: true });

/** The console's own settings. Views read those about their look through `find`. */
export function defineSettings({ cvar }: NameRegistrar, yielding: NameRegistrar, store: LogStore) {
  cvar('con_maxlines', store.log.usage.maxLines, {
    ...setting('How many entries the log keeps'),
    type: t.int(),
    min: 1,
    onChange: store.setMaxLines,
  });
  cvar('con_fold', true, {
    ...setting('Fold repeated messages'),
    onChange(on) {
      store.settings.fold = on;
    },
  });
  cvar('con_quakecolors', false, {
    ...setting('Draw ^0 to ^9 as colours'),
    onChange(on) {
      store.settings.quake = on;
    },
  });
  cvar('con_wrap', true, setting('Wrap long lines'));
  cvar('con_timestamps', true, setting('Show the time of each line'));
  cvar('con_filtermode', 'dim', {
    ...setting('What becomes of lines that the filter rejects'),
    options: ['dim', 'hide'],
  });
  cvar('con_theme', 'auto', {
    ...setting("Colour theme; auto is the game's choice"),
    options: ['auto', 'dark', 'light', 'classic', 'high-contrast'],
  });
  cvar('con_fontsize', 13, { ...setting('Font size in pixels'), type: t.int(), min: 9, max: 24 });
  cvar('con_opacity', 1, {
    ...setting('Opacity of the window background'),
    min: 0.3,
    max: 1,
    step: 0.05,
  });
  cvar('con_togglekey', '', setting('One more key or chord that opens the console'));
  yielding.cvar(
    'con_defaultkey',
    true,
    setting("Keep the game's toggle keys beside con_togglekey"),
  );
  cvar('con_legend', false, setting('Show the flag legend'));
  cvar('con_notifytime', 5, {
    ...setting('Seconds that a notice stays on the overlay'),
    min: 0,
    max: 60,
    step: 1,
  });
}

export const defineDeadZone = (yielding: NameRegistrar) =>
  yielding.cvar('joy_deadzone', 0.2, {
    ...setting('How far a stick or trigger moves before an action begins'),
    min: 0,
    max: 0.9,
    step: 0.01,
  });
