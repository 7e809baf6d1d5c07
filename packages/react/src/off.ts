// The hooks and components, for a production build. The hooks that register names are the real ones.
export { useCommand } from './hooks/use-command';
export { useConsole } from './hooks/use-console';
export { useCvar } from './hooks/use-cvar';
export { useCvars } from './hooks/use-cvars';
export { useCompletion, useLog } from './off/hooks';
export { ConsoleProvider } from './off/provider';

const Empty = () => null;
export {
  Empty as ConsoleOverlay,
  Empty as CvarBrowser,
  Empty as CvarDetail,
  Empty as DevConsole,
  Empty as FilterBar,
  Empty as FlagLegend,
  Empty as FlagSwatch,
  Empty as LogPane,
  Empty as Prompt,
  Empty as StatsPlate,
  Empty as Suggestions,
  Empty as Tweaks,
};
