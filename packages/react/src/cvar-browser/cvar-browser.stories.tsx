import type { Meta, StoryObj } from '@storybook/react-vite';
import type { TildeConsole } from '@tilde-console/core';
import { CvarBrowser } from '@tilde-console/react';
import { expect } from 'storybook/test';

const meta = {
  title: 'Parts/CvarBrowser',
  component: CvarBrowser,
  parameters: { sample: { height: 360 } },
} satisfies Meta<typeof CvarBrowser>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Tree: Story = {};

export const Narrow: Story = { parameters: { sample: { width: 320 } } };

function addMany(con: TildeConsole) {
  for (let index = 0; index < 5000; index++)
    con.cvar(`system${index % 40}_value${index}`, index, { min: 0, max: 5000 });
}

export const FiveThousand: Story = { parameters: { sample: { prepare: addMany } } };

export const NothingFound: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.type(await canvas.findByRole('searchbox'), 'quokka');
    await expect(canvas.getByText('No cvar matches.')).toBeVisible();
  },
};
