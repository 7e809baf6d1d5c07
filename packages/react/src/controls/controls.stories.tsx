import type { Meta, StoryObj } from '@storybook/react-vite';
import { FCVAR, t, type TildeConsole } from '@tilde-console/core';
import { useState } from 'react';
import { expect } from 'storybook/test';
import { Part } from '../theme/part';
import { ArgumentEditor } from './argument-editor';
import { CvarEditor } from './cvar-editor';
import { LiveGraph } from './live-graph';

function addNames(con: TildeConsole) {
  con.cvar('gravity', 800, { min: 0, max: 2000, label: 'Gravity' });
  con.cvar('friction', 0.85);
  con.cvar('zoom', 1, { min: 0.01, max: 100, scale: 'log' });
  con.cvar('jump', 560, { min: 0, max: 1000, flags: FCVAR.CHEAT });
  con.cvar('halo', '#7fd6e880', { type: t.color() });
  con.expose('far', { far: Infinity }, 'far');
  con.expose('tonemap', { tone: 4 }, 'tone', { options: { Linear: 1, ACES: 4 } });
  [0, 0, 4, 4, 3, 2, 9, 8, 7].forEach(con.watch('Alive').push);

  let body: { mass: number } | undefined = { mass: 2 };
  const player = {
    get mass() {
      if (!body) throw new Error('The body is gone');
      return body.mass;
    },
    set mass(mass) {
      body = { mass };
    },
  };
  con.expose('mass', player, 'mass');
  body = undefined;
}

const meta = {
  title: 'Controls',
  component: CvarEditor,
  args: { name: 'gravity' },
  parameters: { sample: { width: 240, prepare: addNames } },
  decorators: (Story) => (
    <Part name="story" className="tilde-row" style={{ padding: 8 }}>
      <Story />
    </Part>
  ),
} satisfies Meta<typeof CvarEditor>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Slider: Story = {};

/** Without both bounds, it moves at a speed that suits its size. */
export const Drag: Story = { args: { name: 'friction' } };

export const Logarithmic: Story = { args: { name: 'zoom' } };

export const Infinite: Story = { args: { name: 'far' } };

export const Locked: Story = { args: { name: 'jump' } };

export const Vector: Story = { args: { name: 'cl_offset' } };

export const ColourWithAlpha: Story = { args: { name: 'halo' } };

export const LabelledOptions: Story = { args: { name: 'tonemap' } };

export const Checkbox: Story = { args: { name: 'sv_log_game' } };

export const Text: Story = { args: { name: 'cl_name' } };

export const Unreadable: Story = { args: { name: 'mass' } };

export const Refused: Story = {
  async play({ canvas, userEvent }) {
    (await canvas.findByRole('slider', { name: 'Gravity' })).focus();
    await userEvent.keyboard('{Enter}');
    await userEvent.clear(await canvas.findByRole('textbox'));
    await userEvent.keyboard('lots{Enter}');
    await expect(await canvas.findByRole('alert')).toHaveTextContent('takes a number');
  },
};

export const Graph: Story = { render: () => <LiveGraph name="Alive" /> };

export const Argument: Story = {
  render: function Count() {
    const [count, setCount] = useState('3');
    const argument = { name: 'count', type: 'int', optional: false, min: 1 } as const;
    return <ArgumentEditor argument={argument} label="count" value={count} onChange={setCount} />;
  },
};
