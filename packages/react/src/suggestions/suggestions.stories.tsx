import type { Meta, StoryObj } from '@storybook/react-vite';
import { Prompt, Suggestions } from '@tilde-console/react';
import { expect } from 'storybook/test';

const meta = {
  title: 'Parts/Suggestions',
  component: Suggestions,
  args: { text: 'sv_g' },
} satisfies Meta<typeof Suggestions>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Names: Story = {};

export const Values: Story = { args: { text: 'bind ' } };

export const Narrow: Story = { parameters: { sample: { width: 320 } } };

/** Without `text`, it takes the place of the prompt's popup. */
export const BesideAPrompt: Story = {
  render: () => (
    <>
      <Prompt />
      <Suggestions />
    </>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.type(await canvas.findByRole('combobox'), 'sv_gra');
    await userEvent.click(canvas.getByRole('option', { name: /Downward/ }));
    await expect(canvas.getByRole('combobox')).toHaveValue('sv_gravity ');
  },
};
