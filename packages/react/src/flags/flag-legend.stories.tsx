import type { Meta, StoryObj } from '@storybook/react-vite';
import { FCVAR } from '@tilde-console/core';
import { FlagLegend } from '@tilde-console/react';

const meta = { title: 'Parts/FlagLegend', component: FlagLegend } satisfies Meta<typeof FlagLegend>;
export default meta;
type Story = StoryObj<typeof meta>;

export const All: Story = {};

export const Some: Story = { args: { flags: FCVAR.CHEAT | FCVAR.ARCHIVE } };
