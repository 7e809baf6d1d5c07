// Runs in Storybook's own interface.
import { addons, types } from 'storybook/manager-api';
import { ConsolePanel } from './panel/console-panel';

addons.register('tilde-console', () => {
  addons.add('tilde-console/panel', {
    type: types.PANEL,
    title: 'Console',
    // Connected only while it shows, so that a story's log costs nothing otherwise.
    render: ({ active }) => (active ? <ConsolePanel /> : null),
  });
});
