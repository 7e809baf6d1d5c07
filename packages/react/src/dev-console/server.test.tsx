import { createConsole } from '@tilde-console/core';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import * as ui from '../index';

const PARTS = [
  'LogPane',
  'FilterBar',
  'Prompt',
  'Suggestions',
  'CvarDetail',
  'CvarBrowser',
  'FlagLegend',
  'ConsoleOverlay',
];

test('every mode and part renders where there is no DOM, without a warning', () => {
  const warn = vi.spyOn(console, 'error');
  const html = renderToString(
    <ui.ConsoleProvider console={createConsole()}>
      {['floating', 'dropdown', 'inline'].map((mode) => (
        <ui.DevConsole key={mode} mode={mode} defaultOpen />
      ))}
      {PARTS.map((name) => {
        const Part = ui[name];
        return <Part key={name} />;
      })}
    </ui.ConsoleProvider>,
  );
  expect(html).toContain('data-mode="inline"');
  expect(warn).not.toHaveBeenCalled();
});
