import type { Meta, StoryObj } from '@storybook/react-vite';
import type { TildeConsole } from '@tilde-console/core';
import { StatsPlate } from '@tilde-console/react';
import { expect } from 'storybook/test';

const meta = {
  title: 'Parts/StatsPlate',
  component: StatsPlate,
  parameters: { sample: { height: 160 } },
} satisfies Meta<typeof StatsPlate>;
export default meta;
type Story = StoryObj<typeof meta>;

/** What `addStats` would measure, held still. */
function addFrames(con: TildeConsole) {
  con.toolScope().command('stat', { run() {} });
  const reading = { fps: 60, mean: 16.7, worst: 31, budget: 16.7 };
  const frames = con.watch('tilde.stat', () => reading);
  for (let frame = 0; frame < 120; frame++) frames.push(frame === 40 ? 31 : 16.6 + Math.sin(frame));
}

function addTimers(con: TildeConsole) {
  addFrames(con);
  con.watch('tilde.stat.0', () => ({ depth: 0, mean: 1.2, worst: 9.8 }), { label: 'physics' });
  con.watch('tilde.stat.1', () => ({ depth: 1, mean: 0.7, worst: 8.1 }), { label: 'contacts' });
  con.watch('tilde.stat.2', () => ({ depth: 0, mean: 4.1, worst: 5 }), { label: 'render' });
}

export const Frames: Story = { parameters: { sample: { prepare: addFrames } } };

export const Timers: Story = {
  parameters: { sample: { prepare: addTimers } },
  async play({ canvas }) {
    const plate = await canvas.findByRole('group', { name: 'Stats' });
    await expect(plate).toHaveTextContent('physics 1.2 max 9.8 ms');
  },
};
