import type { ConsoleView } from '@tilde-console/core';
import type { CSSProperties } from 'react';
import type { CaptureOptions } from '../browser/capture-console';
import type { Theme } from '../hooks/provider';
import type { Panel } from './tabs';

export interface DevConsoleProps {
  /** Else that of the nearest `<ConsoleProvider>`, else `getDefaultConsole()`. */
  console?: ConsoleView;
  /** `'floating'` by default. `'inline'` is always open, and fills its parent. */
  mode?: 'floating' | 'dropdown' | 'inline';
  /** Give it, with `onOpenChange`, to decide yourself whether the console is open. */
  open?: boolean;
  defaultOpen?: boolean;
  onOpenChange?(open: boolean): void;
  /** Keys or chords, named as for `bind`. By default, the key under Escape. */
  toggleKeys?: readonly string[];
  /** What asks a locked console for its token. By default, Ctrl+Shift and each toggle key. */
  unlockKeys?: readonly string[];
  /** The options with which the pointer is locked again on closing. `false` leaves that to the game. */
  pointerLock?: { unadjustedMovement?: boolean } | false;
  /** `'dark'` by default. A user's `con_theme` wins over it. */
  theme?: Theme;
  /** Feeds `console.*` and uncaught errors into the log while mounted. */
  captureConsole?: boolean | CaptureOptions;
  /** More tabs. */
  panels?: readonly Panel[];
  /** For the window. */
  className?: string;
  style?: CSSProperties;
}
