import type { ConsoleOptions, TildeConsole } from '@tilde-console/core';

/** What `parameters.tilde` takes, on a story, a component or the whole preview. */
export interface TildeParameters<Context = unknown> {
  /** For `createConsole`. The storage is in memory, and the story's own, unless one is given. */
  options?: ConsoleOptions;
  /** Called once with each new console, and the story's context, before the story renders. */
  setup?(con: TildeConsole, context: Context): unknown;
}

/** The story's console, from the context that `play`, `beforeEach`, `render` or a decorator is given. */
export function consoleOf(context: { loaded: Record<string, unknown> }): TildeConsole {
  const con = context.loaded?.tildeConsole;
  if (con) return con as TildeConsole;
  throw new Error(
    'This story has no console. Add "tilde-console/storybook" to the addons in .storybook/main, and "tilde-console/storybook/preview" to those of definePreview if you use it. Give consoleOf the whole context of the story.',
  );
}
