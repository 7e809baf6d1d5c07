import { type ConsoleStorage, createConsole, type TildeConsole } from '@tilde-console/core';
import { serveConsole } from '@tilde-console/remote';
import type { StoryContext } from 'storybook/internal/types';
import { addons } from 'storybook/preview-api';
import { announce, portFor } from '../channel/channel';
import type { TildeParameters } from './context';

function memoryStorage(): ConsoleStorage {
  const items = new Map<string, string>();
  return {
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

function serveToPanel(con: TildeConsole, signal: AbortSignal) {
  const channel = addons.getChannel();
  const id = Math.random().toString(36).slice(2);
  const server = serveConsole(con, portFor(channel, id));
  const withdraw = announce(channel, id);
  signal.addEventListener('abort', () => {
    withdraw();
    server.close();
  });
}

/** Makes a story's console, which lasts until Storybook aborts this mounting of the story. */
export async function openConsole(context: StoryContext): Promise<TildeConsole> {
  const { abortSignal, parameters, viewMode } = context;
  const { options, setup }: TildeParameters<StoryContext> = parameters.tilde ?? {};
  const con = createConsole({ storage: memoryStorage(), ...options });
  // A docs page has many stories, and no panel.
  if (viewMode === 'story') serveToPanel(con, abortSignal);
  abortSignal.addEventListener('abort', () => con.dispose());
  await setup?.(con, context);
  return con;
}
