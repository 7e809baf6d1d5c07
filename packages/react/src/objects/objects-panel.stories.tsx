import type { Meta, StoryObj } from '@storybook/react-vite';
import type { TildeConsole } from '@tilde-console/core';
import { addObjects } from '@tilde-console/tools';
import { expect } from 'storybook/test';
import { ObjectsPanel } from './objects-panel';

class Sprite {
  type = 'Sprite';
  alpha = 1;
  visible = true;
  position = { x: 640, y: 635 };
  halo = '#7fd6e8';
  body = { mass: 1, sleeping: false };
  name: string;

  constructor(name: string) {
    this.name = name;
  }

  get depth() {
    return this.position.y;
  }
}

function addScene(con: TildeConsole) {
  const drones = Array.from({ length: 5000 }, (_, index) => new Sprite(`drone_${index}`));
  addObjects(con, { player: new Sprite('player'), scene: { drones } });
}

const meta = {
  title: 'Parts/Objects',
  component: ObjectsPanel,
  parameters: { sample: { width: 440, prepare: addScene } },
  decorators: [
    (Story) => (
      <div style={{ display: 'flex', height: 320 }}>
        <Story />
      </div>
    ),
  ],
} satisfies Meta<typeof ObjectsPanel>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Tree: Story = {
  async play({ canvas, userEvent }) {
    const find = (role: string, name: string | RegExp) =>
      canvas.findByRole(role, { name }, { timeout: 15_000 });
    await userEvent.click(await find('treeitem', /^player/));
    await userEvent.click(await find('button', 'Run the getter of player.depth'));
    await expect(await find('spinbutton', 'player.depth')).toBeVisible();
  },
};
