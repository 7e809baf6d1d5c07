export { captureConsole, type CaptureOptions } from './browser/capture-console';
export { CvarDetail, type CvarDetailProps } from './cvar-detail/cvar-detail';
export { DevConsole } from './dev-console/dev-console';
export { mountConsole, type MountOptions } from './dev-console/mount-console';
export type { DevConsoleProps } from './dev-console/props';
export type { Panel } from './dev-console/tabs';
export { FilterBar } from './filter-bar/filter-bar';
export {
  ConsoleProvider,
  type ConsoleProviderProps,
  type Theme,
  useConsole,
} from './hooks/provider';
export { useCommand } from './hooks/use-command';
export { useCompletion } from './hooks/use-completion';
export { useCvar } from './hooks/use-cvar';
export { type CvarSchema, type CvarValues, useCvars } from './hooks/use-cvars';
export { type LogSnapshot, useLog } from './hooks/use-log';
export { LogPane } from './log-pane/log-pane';
export { ConsoleOverlay, type ConsoleOverlayProps } from './overlay/console-overlay';
export { CvarBrowser } from './panels/cvar-browser';
export { Prompt } from './prompt/prompt';
export { FlagLegend, type FlagLegendProps } from './suggestions/flag-legend';
export { FlagSwatch, type FlagSwatchProps } from './suggestions/flag-swatch';
export { Suggestions, type SuggestionsProps } from './suggestions/suggestions';
export type { PartProps } from './theme/part';
