import type { Meta, StoryObj } from '@storybook/react-vite';
import type { TildeConsole } from '@tilde-console/core';
import { ConsoleOverlay } from '@tilde-console/react';
import { expect, fn } from 'storybook/test';

const meta = {
  title: 'Parts/ConsoleOverlay',
  component: ConsoleOverlay,
  args: { onOpen: fn() },
  parameters: { sample: { height: 200 } },
} satisfies Meta<typeof ConsoleOverlay>;
export default meta;
type Story = StoryObj<typeof meta>;

function addWatches(con: TildeConsole) {
  const frame = con.watch('frame ms');
  for (let sample = 0; sample < 120; sample++)
    frame.push(16 + Math.round(Math.sin(sample / 4) * 4));
  void con.execute('con_notifytime 60; watch sv_gravity; sv_cheats 1');
}

export const NoticesAndWatches: Story = {
  parameters: { sample: { prepare: addWatches } },
  async play({ args, canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: '1 error' }));
    await expect(args.onOpen).toHaveBeenCalledOnce();
    await expect(args.onOpen).toHaveBeenCalledWith();
  },
};

export const Quiet: Story = { parameters: { sample: { lines: 0 } } };
