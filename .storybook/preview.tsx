import type { Preview, StoryContext } from '@storybook/react-vite';
import { ConsoleProvider, type Theme } from '@tilde-console/react';
import type { TildeParameters } from '@tilde-console/storybook';
import type { ReactNode } from 'react';
import { fillConsole, type Sample } from './sample-console';

function Stage({ sample, theme, children }: { sample: Sample; theme: Theme; children: ReactNode }) {
  const { width, height = 'auto' } = sample;
  const background = theme === 'light' ? '#dfe6ee' : '#2b3c52';
  return (
    <ConsoleProvider theme={theme}>
      <div style={{ position: 'relative', width, height, background }}>{children}</div>
    </ConsoleProvider>
  );
}

const tilde: TildeParameters<StoryContext> = {
  options: { maxLines: 1_000_000 },
  setup: (con, { parameters }) => fillConsole(con, parameters.sample ?? {}),
};

export default {
  parameters: { tilde },
  tags: ['autodocs'],
  initialGlobals: { theme: 'dark' },
  globalTypes: {
    theme: {
      toolbar: {
        title: 'Theme',
        items: ['dark', 'light', 'classic', 'high-contrast'],
        dynamicTitle: true,
      },
    },
  },
  decorators: [
    (Story, { parameters, globals }) => (
      <Stage sample={parameters.sample ?? {}} theme={globals.theme}>
        <Story />
      </Stage>
    ),
  ],
} satisfies Preview;
