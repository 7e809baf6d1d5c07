import type { Preview } from '@storybook/react-vite';
import { ConsoleProvider, type Theme } from '@tilde-console/react';
import '@tilde-console/react/styles.css';
import { type ReactNode, useState } from 'react';
import { type Sample, sampleConsole } from './sample-console';

function Stage({ sample, theme, children }: { sample: Sample; theme: Theme; children: ReactNode }) {
  const [con] = useState(() => sampleConsole(sample));
  const { width, height = 'auto' } = sample;
  const background = theme === 'light' ? '#dfe6ee' : '#2b3c52';
  return (
    <ConsoleProvider console={con} theme={theme}>
      <div style={{ position: 'relative', width, height, background }}>{children}</div>
    </ConsoleProvider>
  );
}

export default {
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
