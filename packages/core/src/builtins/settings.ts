import { FCVAR } from '../access/flags';
import type { LogStore } from '../log/store';
import type { NameRegistrar } from '../registry/scope';
import type { CvarOptions } from '../registry/specs';
import { t } from '../values/types';

/** The console's own settings. Views read those about their look through `find`. */
export function defineSettings(scope: NameRegistrar, store: LogStore, maxLines: number) {
  function setting<T>(
    name: string,
    initial: T,
    help: string,
    options?: CvarOptions<T> & Record<string, unknown>,
  ) {
    const spec = { help, flags: FCVAR.ARCHIVE, local: true, ...options };
    scope.cvar(`con_${name}`, initial as never, spec as never);
  }
  setting('maxlines', maxLines, 'How many entries the log keeps', {
    type: t.int(),
    min: 1,
    onChange: store.setMaxLines,
  });
  setting('fold', true, 'Fold repeated messages', {
    onChange: (on) => void (store.settings.fold = on),
  });
  setting('quakecolors', false, 'Draw ^0 to ^9 as colours', {
    onChange: (on) => void (store.settings.quake = on),
  });
  setting('wrap', true, 'Wrap long lines');
  setting('timestamps', true, 'Show the time of each line');
  setting('filtermode', 'dim', 'What becomes of lines that the filter rejects', {
    options: ['dim', 'hide'],
  });
  setting('theme', 'auto', "Colour theme; auto is the game's choice", {
    options: ['auto', 'dark', 'light', 'classic', 'high-contrast'],
  });
  setting('fontsize', 13, 'Font size in pixels', { type: t.int(), min: 9, max: 24 });
  setting('opacity', 1, 'Opacity of the window background', { min: 0.3, max: 1, step: 0.05 });
  setting('togglekey', '', 'One more key or chord that opens the console');
  setting('legend', false, 'Show the flag legend');
  setting('notifytime', 5, 'Seconds that a notice stays on the overlay', {
    min: 0,
    max: 60,
    step: 1,
  });
}
