import type { Meta, StoryObj } from '@storybook/react-vite';
import { LogPane } from '@tilde-console/react';
import { expect } from 'storybook/test';

const meta = {
  title: 'Parts/LogPane',
  component: LogPane,
  parameters: { sample: { height: 240 } },
} satisfies Meta<typeof LogPane>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Lines: Story = {};

export const Empty: Story = { parameters: { sample: { lines: 0 } } };

export const MillionLines: Story = { parameters: { sample: { lines: 1_000_000 } } };

export const Narrow: Story = { parameters: { sample: { width: 320 } } };

export const ExpandedStack: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Whole entry' }));
    await expect(canvas.getByRole('log')).toHaveTextContent('assets.ts:88');
  },
};
