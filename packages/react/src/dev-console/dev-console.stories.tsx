import type { Meta, StoryObj } from '@storybook/react-vite';
import { DevConsole } from '@tilde-console/react';
import { expect, spyOn } from 'storybook/test';

const meta = {
  title: 'DevConsole',
  component: DevConsole,
  args: { mode: 'inline' },
  parameters: { sample: { height: 400 } },
  argTypes: {
    mode: { control: 'radio', options: ['floating', 'dropdown', 'inline'] },
    console: { control: false },
  },
} satisfies Meta<typeof DevConsole>;
export default meta;
type Story = StoryObj<typeof meta>;

/** A window over the page would cover the other stories, so it gets a frame of its own. */
const overPage = { docs: { story: { inline: false, height: '520px' } } };

/** Always open, and as large as its parent: for a dashboard. */
export const Inline: Story = {};

/** The default. The key under Escape opens and closes it. */
export const Floating: Story = {
  args: { mode: 'floating', defaultOpen: true },
  parameters: overPage,
};

export const Dropdown: Story = {
  args: { mode: 'dropdown', defaultOpen: true },
  parameters: overPage,
};

export const Empty: Story = { parameters: { sample: { lines: 0 } } };

export const Flooded: Story = { parameters: { sample: { lines: 200_000 } } };

export const Narrow: Story = { parameters: { sample: { width: 320, height: 480 } } };

/** On a small touch screen: one row of controls above the log, and one below. The story poses as one. */
export const Phone: Story = {
  parameters: { ...overPage, sample: { width: 390, height: 700 } },
  beforeEach() {
    const { matchMedia } = window;
    const media = spyOn(window, 'matchMedia').mockImplementation((query) =>
      matchMedia(query === '(pointer: coarse)' ? 'all' : query),
    );
    const width = spyOn(Screen.prototype, 'width', 'get').mockReturnValue(390);
    return () => {
      media.mockRestore();
      width.mockRestore();
    };
  },
  async play({ canvas }) {
    await expect(await canvas.findByRole('button', { name: 'Search' })).toBeVisible();
  },
};

export const Light: Story = { args: { theme: 'light' } };

export const Classic: Story = { args: { theme: 'classic' } };

export const HighContrast: Story = { args: { theme: 'high-contrast' } };

/** A release build with `unlock` asks for a token before it shows anything. Here it is `sesame`. */
export const Locked: Story = {
  parameters: {
    tilde: {
      options: {
        build: 'release',
        unlock: (token: string) => (token === 'sesame' ? 'support' : null),
      },
    },
  },
  async play({ canvas, userEvent }) {
    await userEvent.type(await canvas.findByLabelText('Token'), 'wrong{Enter}');
    await expect(await canvas.findByText(/was refused/)).toBeVisible();
    await expect(canvas.queryByRole('log')).toBeNull();
  },
};

export const RunningACommand: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.type(
      await canvas.findByRole('combobox'),
      'sv_cheats 1; sv_give rocket 3{Enter}sv_gr',
    );
    await expect(await canvas.findByText('console: gave 3 rocket')).toBeVisible();
    await expect(canvas.getByRole('region', { name: 'Details' })).toHaveTextContent('sv_gravity');
  },
};

export const Options: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Options' }));
    await userEvent.click(canvas.getByRole('checkbox', { name: 'Flag legend' }));
    await expect(await canvas.findByText('needs sv_cheats 1')).toBeVisible();
  },
};

const onTab = (title: string): Story => ({
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('tab', { name: title }));
    await expect(canvas.getByRole('tabpanel', { name: title })).toBeVisible();
  },
});

export const BindsTab = onTab('Binds');

export const MetricsTab = onTab('Metrics');

/** Any tab can be torn off into a window, which stays up while the console is closed. */
export const TornOff: Story = {
  args: { mode: 'floating', defaultOpen: true },
  parameters: overPage,
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('tab', { name: 'Cvars' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Tear off this tab' }));
    await expect(await canvas.findByRole('dialog', { name: 'Cvars' })).toBeVisible();
    await expect(canvas.getByRole('log')).toBeVisible();
  },
};

/** `panels` adds tabs of the game's own. */
export const OwnPanel: Story = {
  ...onTab('Quests'),
  args: { panels: [{ id: 'quests', title: 'Quests', content: <p>Any React content.</p> }] },
};
