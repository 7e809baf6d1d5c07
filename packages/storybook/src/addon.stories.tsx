import type { Meta, StoryObj } from '@storybook/react-vite';
import { useCommand, useConsole, useCvars } from '@tilde-console/react';
import { consoleOf } from '@tilde-console/storybook';
import { useEffect } from 'react';
import { expect } from 'storybook/test';

function Ship({ name }: { name: string }) {
  const con = useConsole();
  const { speed } = useCvars({ speed: { value: 1, min: 0, max: 10 } }, { pinned: true });
  useCommand('hail', { run: () => `${name} answers` });
  useEffect(() => con.log.channel('ship').info('%s launched', name), [con, name]);
  return (
    <p
      style={{ padding: 16, color: 'black', background: 'white' }}
    >{`${name} flies at ${speed}`}</p>
  );
}

/** A game's own component under the addon. Try `speed 5` and `hail` in the Console panel. */
const meta = { title: 'Storybook addon', component: Ship } satisfies Meta<typeof Ship>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Scout: Story = { args: { name: 'Scout' } };

/** A `play` function reaches the story's console through `consoleOf`. */
export const Freighter: Story = {
  args: { name: 'Freighter' },
  async play({ canvas, context }) {
    await canvas.findByText('Freighter flies at 1');
    await consoleOf(context).execute('speed 99');
    await expect(await canvas.findByText('Freighter flies at 10')).toBeVisible();
  },
};
