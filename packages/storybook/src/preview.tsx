// Runs in the frame that shows the stories.
import type { TildeConsole } from '@tilde-console/core';
import { ConsoleProvider } from '@tilde-console/react';
import '@tilde-console/react/styles.css';
import type { ComponentType } from 'react';
import type { StoryContext } from 'storybook/internal/types';
import { consoleOf } from './story/context';
import { openConsole } from './story/open-console';

/**
 * A loader runs again at each change of args, but the signal is new only for a new mounting. A story's
 * id would not do, since a docs page shows its first story twice.
 */
const consoles = new WeakMap<AbortSignal, Promise<TildeConsole>>();

async function loadConsole(context: StoryContext) {
  const opened = consoles.get(context.abortSignal) ?? openConsole(context);
  consoles.set(context.abortSignal, opened);
  return { tildeConsole: await opened };
}

function provideConsole(Story: ComponentType, context: StoryContext) {
  return (
    <ConsoleProvider console={consoleOf(context)}>
      <Story />
    </ConsoleProvider>
  );
}

export default { loaders: [loadConsole], decorators: [provideConsole] };
