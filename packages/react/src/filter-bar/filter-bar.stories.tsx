import type { Meta, StoryObj } from '@storybook/react-vite';
import { FilterBar, LogPane } from '@tilde-console/react';
import { expect } from 'storybook/test';

const meta = { title: 'Parts/FilterBar', component: FilterBar } satisfies Meta<typeof FilterBar>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Alone: Story = {};

export const Narrow: Story = { parameters: { sample: { width: 320 } } };

/** Parts under one provider share the filter. */
export const WithAPane: Story = {
  render: (args) => (
    <>
      <FilterBar {...args} />
      <LogPane style={{ height: 180 }} />
    </>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.type(await canvas.findByRole('searchbox'), 'grav,material');
    await expect(await canvas.findByText('2 of 8')).toBeVisible();
  },
};
