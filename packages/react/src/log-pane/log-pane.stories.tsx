import type { Meta, StoryObj } from '@storybook/react-vite';
import { createConsole } from '@tilde-console/core';
import { ConsoleProvider, LogPane } from '@tilde-console/react';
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

export const GroupsAndTables: Story = {
  render() {
    const con = createConsole();
    con.log.print?.({ group: 'open' }, 'Loading level 2');
    con.log.print?.({ depth: 1 }, 'spawn at', { x: 640, y: 635, facing: 'left', safe: true });
    con.log.print?.({ depth: 1, group: 'collapsed' }, 'Enemies');
    con.log.table?.(
      [
        { name: 'drone', hp: 10 },
        { name: 'hopper', hp: 25 },
      ],
      [],
      { depth: 2 },
    );
    return (
      <ConsoleProvider console={con}>
        <LogPane />
      </ConsoleProvider>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Group', expanded: false }));
    await expect(await canvas.findByText('"hopper"')).toBeVisible();
  },
};
