import type { Meta, StoryObj } from '@storybook/react-vite';
import { FCVAR } from '@tilde-console/core';
import { FlagSwatch } from '@tilde-console/react';

const meta = {
  title: 'Parts/FlagSwatch',
  component: FlagSwatch,
  args: { flags: FCVAR.CHEAT },
} satisfies Meta<typeof FlagSwatch>;
export default meta;
type Story = StoryObj<typeof meta>;

export const One: Story = {};

export const Several: Story = { args: { flags: FCVAR.CHEAT | FCVAR.REPLICATED | FCVAR.GAMEDLL } };
