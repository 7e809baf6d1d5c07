import type { Meta, StoryObj } from '@storybook/react-vite';
import { t, type TildeConsole } from '@tilde-console/core';
import { Tweaks } from '@tilde-console/react';
import { addGameTime } from '@tilde-console/tools';
import { expect } from 'storybook/test';

function pinSome(con: TildeConsole) {
  const player = { speed: 300, friction: 0.85, god: false, halo: '#7fd6e8', at: { x: 64, y: 35 } };
  con.exposeAll('', player, { speed: { min: 50, max: 900 } }, { group: 'Player', pinned: true });
  const enemies = { group: 'World/Enemies', pinned: true };
  con.cvar('waves', 'calm', { options: ['calm', 'swarm'], ...enemies });
  const alive = con.watch('alive', undefined, enemies);
  for (const count of [0, 4, 4, 3, 2, 8, 7]) alive.push(count);
  con.command('spawn', {
    args: { kind: t.enum(['drone', 'hopper']), count: t.int({ min: 1, default: 3 }) },
    run: ({ kind }, out) => out.error(`There is no room for a ${kind}.`),
    ...enemies,
  });
  void con.execute('speed 500; preset_save fast; waves swarm');
}

const meta = {
  title: 'Parts/Tweaks',
  component: Tweaks,
  parameters: { sample: { width: 300, height: 'auto', prepare: pinSome } },
} satisfies Meta<typeof Tweaks>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Pinned: Story = {};

export const SavingAndFailing: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'spawn' }));
    await expect(await canvas.findByRole('alert')).toHaveTextContent('no room for a drone');
    await userEvent.click(canvas.getByRole('button', { name: 'Choose rows to unpin' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Save preset' }));
    await expect(canvas.getByRole('textbox', { name: 'Preset name' })).toHaveValue('fast');
  },
};

function addTime(con: TildeConsole) {
  const time = addGameTime(con, { update() {} });
  con.watch('frame', () => time.frame, { group: 'Time', pinned: true });
  void con.execute('host_timescale 0.5');
}

export const Transport: Story = {
  parameters: { sample: { prepare: addTime } },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Step' }));
    await expect(await canvas.findByRole('button', { name: 'Resume' })).toBeVisible();
    await expect(canvas.getByRole('slider', { name: 'Speed' })).toHaveTextContent('0.5');
  },
};

/** Answers as the Vite plugin's command does. */
function pinAndOfferSave(con: TildeConsole) {
  pinSome(con);
  const listing = {
    id: 'sample',
    written: false,
    changes: [{ name: 'waves', file: 'src/enemies.ts', line: 14, from: "'calm'", to: "'swarm'" }],
    leftAlone: [
      {
        name: 'speed',
        reason: 'is exposed',
        places: [{ file: 'src/player.ts', line: 8 }],
        paste: 'player.speed = 500;',
      },
    ],
  };
  con.toolScope().command('save_defaults', {
    args: { words: t.rest({ optional: true, complete: () => ['speed', 'waves'] }) },
    run: ({ words }, out) => out.emit('save_defaults', { ...listing, written: !!words }),
  });
}

export const SavingToSource: Story = {
  parameters: { sample: { prepare: pinAndOfferSave } },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Save 2' }));
    await expect(await canvas.findByRole('status')).toHaveTextContent('1 default will change.');
    await expect(canvas.getByRole('button', { name: 'Write' })).toBeVisible();
  },
};
