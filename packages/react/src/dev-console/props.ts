import type { ConsoleView } from '@tilde-console/core';
import type { CSSProperties } from 'react';
import type { CaptureOptions } from '../capture/capture-console';
import type { Theme } from '../state/provider';
import type { Panel } from './tabs';

/** The props of `<DevConsole>` that need none of React's types. */
export interface PlainProps {
  /** The console to show, local or remote. By default, that of the nearest `<ConsoleProvider>`, else `getDefaultConsole()`. */
  console?: ConsoleView;
  /** `'floating'` by default. `'inline'` is always open, and fills its parent. */
  mode?: 'floating' | 'dropdown' | 'inline';
  /** Give it, with `onOpenChange`, to decide yourself whether the console is open. */
  open?: boolean;
  /** Whether it starts open, where `open` is not given. */
  defaultOpen?: boolean;
  /** Called when a key, a button or a command asks to open or close the console. */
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
  /** Whether the Tweaks window starts shown, once something is pinned. By default it does, but not in a release build. */
  tweaks?: boolean;
  /** Added to the classes of the window. */
  className?: string;
}

/** The props of `<DevConsole>`. */
export interface DevConsoleProps extends PlainProps {
  /** More tabs. */
  panels?: readonly Panel[];
  /** For the window. It wins over the size and place that the user chose. */
  style?: CSSProperties;
}
