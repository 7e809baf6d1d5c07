import type { Meta, StoryObj } from '@storybook/react-vite';
import { Prompt } from '@tilde-console/react';
import { expect } from 'storybook/test';

const meta = { title: 'Parts/Prompt', component: Prompt } satisfies Meta<typeof Prompt>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Empty: Story = {};

export const Suggesting: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.type(await canvas.findByRole('combobox'), 'sv_g{ArrowDown}');
    await expect(canvas.getByRole('option', { selected: true })).toHaveTextContent('sv_gamemode');
  },
};

export const TypingArguments: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.type(await canvas.findByRole('combobox'), 'sv_give ');
    await expect(canvas.getAllByRole('option')).toHaveLength(3);
  },
};
