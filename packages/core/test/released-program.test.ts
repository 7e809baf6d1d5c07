// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { createConsole } from '@tilde-console/core';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createElement } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import * as program from './fixtures/program-0.1';

vi.stubGlobal(
  'ResizeObserver',
  class {
    observe() {}
    unobserve() {}
    disconnect() {}
  },
);
afterEach(cleanup);

test('a released program gets the same results from core', program.runCore);
test('a released program serves and attaches', program.runRemote);

test("a released program's hooks and props work", async () => {
  const con = createConsole();
  render(createElement(program.Game, { con, lives: con.cvar('lives', 3) }));
  await act(() => con.execute('lose 1; hud_side right'));
  await waitFor(() => expect(screen.getByTitle('hud').textContent).toBe('local 2 2 right lives'));
  expect(screen.getByRole('tab', { name: 'Map' }).closest('.mine')).not.toBeNull();
});

test("the parts work over a host's own ConsoleView", () => {
  const submitted = [];
  render(createElement(program.Parts, { view: program.makeOwnView(submitted) }));
  const ids = ['filter', 'log', 'prompt', 'detail', 'browser', 'legend', 'swatch', 'overlay'];
  expect(ids.filter((id) => !document.getElementById(id))).toEqual([]);
  expect(document.getElementById('detail').textContent).toContain('How fast');
  const prompt = screen.getByRole('combobox', { name: 'Command' });
  fireEvent.change(prompt, { target: { value: 'own_speed 3' } });
  fireEvent.keyDown(prompt, { key: 'Enter', code: 'Enter' });
  expect(submitted).toEqual(['own_speed 3']);
});

test("the whole window mounts over a host's own ConsoleView, and captures into its log", () => {
  const view = program.makeOwnView([]);
  const container = document.body.appendChild(document.createElement('div'));
  vi.spyOn(console, 'debug').mockImplementation(() => {});
  let unmount;
  act(() => void (unmount = program.mount(view, container)));
  console.debug('captured');
  expect(container.querySelector('[role=log]')).not.toBeNull();
  act(unmount);
  expect([view.log.at(-1).text, container.textContent]).toEqual(['captured', '']);
});

test('every released CSS variable is still read', () => {
  const folder = join(import.meta.dirname, '../../react/src');
  const source = readdirSync(folder, { recursive: true })
    .filter((name) => /(?<!\.test|\.stories)\.(css|tsx?)$/.test(name))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('\n');
  const read = new Set(source.match(/(?<=var\(\s*)--tilde-[\w-]+/g));
  expect(program.CSS_VARIABLES.filter((name) => !read.has(name))).toEqual([]);
});
