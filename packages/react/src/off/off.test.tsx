// @vitest-environment jsdom
import * as realCore from '@tilde-console/core';
import { act, cleanup, render } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as offCore from '../../../core/src/off';
import * as real from '../index';
import * as off from '../off';

afterEach(cleanup);

describe.each([
  ['the real build', { ...realCore, ...real }],
  ['the off build', { ...offCore, ...off }],
])('in %s', (_, { createConsole, ConsoleProvider, useCommand, useConsole, useCvar, useCvars }) => {
  function show(con, Game) {
    const app = (
      <StrictMode>
        <ConsoleProvider console={con}>
          <Game />
        </ConsoleProvider>
      </StrictMode>
    );
    return render(app).container;
  }

  test('useCvars gives defaults, follows changes and calls onChange', () => {
    const con = createConsole();
    const onChange = vi.fn();
    const page = show(con, function Game() {
      useCommand('respawn', { run() {} });
      const schema = { on: true, fov: { value: 90, max: 120, onChange } };
      return JSON.stringify([useCvars(schema, { group: 'View' }), useConsole() === con]);
    });
    expect(page.textContent).toBe('[{"on":true,"fov":90},true]');
    act(() => con.cvar('fov', 90, { max: 120 }).set(500));
    expect([page.textContent, onChange.mock.calls]).toEqual([
      '[{"on":true,"fov":120},true]',
      [[120, 90]],
    ]);
  });

  test('useCvar gives a value and its setter, also of an exposed vector', () => {
    const con = createConsole();
    const at = con.expose('at', { at: { x: 0, y: 0 } }, 'at');
    let setter;
    const page = show(con, function Game() {
      const [value, set] = useCvar(at);
      setter = set;
      return JSON.stringify(value);
    });
    act(() => setter({ x: 1, y: 2 }));
    expect(page.textContent).toBe('{"x":1,"y":2}');
  });
});

test("the off build's components are empty, and so is its log", () => {
  const con = offCore.createConsole();
  con.log.info('hello');
  const Size = () => off.useLog().size;
  const { container } = render(
    <off.ConsoleProvider console={con}>
      <off.DevConsole />
      <off.Tweaks />
      <Size />
    </off.ConsoleProvider>,
  );
  expect(container.innerHTML).toBe('0');
});
