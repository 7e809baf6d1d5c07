import type { Meta, StoryObj } from '@storybook/react-vite';
import type { TildeConsole } from '@tilde-console/core';
import { CvarDetail } from '@tilde-console/react';
import { expect } from 'storybook/test';

const meta = {
  title: 'Parts/CvarDetail',
  component: CvarDetail,
  args: { name: 'sv_gravity' },
  parameters: { sample: { width: 320 } },
} satisfies Meta<typeof CvarDetail>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Slider: Story = {
  parameters: {
    sample: { prepare: (con: TildeConsole) => con.execute('sv_cheats 1; sv_gravity 400') },
  },
};

export const Locked: Story = {};

export const Checkbox: Story = { args: { name: 'sv_log_game' } };

export const Colour: Story = { args: { name: 'cl_crosshair' } };

export const Vector: Story = { args: { name: 'cl_offset' } };

export const Text: Story = { args: { name: 'cl_name' } };

export const Secret: Story = { args: { name: 'sv_password' } };

export const Command: Story = { args: { name: 'sv_give' } };

/** A LATCH cvar keeps its value until the game applies the pending one. */
export const Pending: Story = {
  args: { name: 'sv_gamemode' },
  async play({ canvas, userEvent }) {
    await userEvent.selectOptions(await canvas.findByRole('combobox'), 'versus');
    await expect(canvas.getByRole('region')).toHaveTextContent('pendingversus');
  },
};
