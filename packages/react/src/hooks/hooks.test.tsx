// @vitest-environment jsdom
import { act, cleanup, render, renderHook, screen } from '@testing-library/react';
import { createConsole, FCVAR, getDefaultConsole, t } from '@tilde-console/core';
import { StrictMode } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import {
  ConsoleProvider,
  DevConsole,
  useCommand,
  useCompletion,
  useConsole,
  useCvar,
  useCvars,
  useLog,
} from '../index';

afterEach(() => (cleanup(), localStorage.clear()));

function inConsole(hook, initialProps?, con = createConsole({ frames: 'manual' })) {
  const wrapper = ({ children }) => (
    <StrictMode>
      <ConsoleProvider console={con}>{children}</ConsoleProvider>
    </StrictMode>
  );
  return { con, ...renderHook(hook, { wrapper, initialProps }) };
}

test("useConsole gives the provider's console, else the default one, and refuses a remote one", () => {
  const { con, result } = inConsole(useConsole);
  expect(result.current).toBe(con);
  expect(renderHook(useConsole).result.current).toBe(getDefaultConsole());
  const remote = { ...con };
  delete remote.cvar;
  expect(() => inConsole(useConsole, undefined, remote)).toThrow(/need a local console/);
});

test('useCvar follows typed changes, and its setter is not gated', async () => {
  const con = createConsole();
  const god = con.cvar('god', 0, { flags: FCVAR.CHEAT });
  const { result } = renderHook(() => useCvar(god));
  act(() => result.current[1](2));
  expect(result.current[0]).toBe(2);
  await act(() => con.execute('sv_cheats 1; god 3'));
  expect(result.current[0]).toBe(3);
});

test('useCvars registers while mounted, keeps set values across mounts, and calls the latest onChange', async () => {
  const heard = [];
  const useSchema = (label) =>
    useCvars({
      speed: 1,
      mode: { value: 'a', options: ['a', 'b'], onChange: (mode) => heard.push(label + mode) },
    });
  const { con, result, rerender, unmount } = inConsole(useSchema, 'old ');
  expect(result.current).toEqual({ speed: 1, mode: 'a' });
  rerender('new ');
  await act(() => con.execute('speed 4; mode B'));
  expect([result.current, heard]).toEqual([{ speed: 4, mode: 'b' }, ['new b']]);
  unmount();
  expect(con.find('speed')).toBeUndefined();
  expect(inConsole(useSchema, '', con).result.current.speed).toBe(4);
});

test('the hooks place their names, and follow a change of place', () => {
  const { con, rerender } = inConsole((group) => {
    useCvars(
      { b: 1, a: { value: 2, label: 'A', group: 'Own' }, c: { value: 3, pinned: false } },
      { group, pinned: true },
    );
    useCommand('go', { run() {}, label: 'Go', group, pinned: true });
  }, 'First');
  rerender('Second');
  expect(con.pinned().map((name) => con.find(name))).toMatchObject([
    { name: 'b', group: 'Second' },
    { name: 'a', group: 'Own', label: 'A' },
    { name: 'go', group: 'Second', label: 'Go' },
  ]);
});

test('labelled values may be cyclic and new at each render, and onCommit is the latest', async () => {
  const committed = [];
  const { con, result, rerender } = inConsole((round) => {
    const [wood, steel] = ['wood', 'steel'].map((kind) => ({ kind, round }));
    wood.self = wood;
    return useCvars({
      size: { value: 512, options: [512, 1024] },
      skin: {
        value: wood,
        options: { Wood: wood, Steel: steel },
        onCommit: (skin) => committed.push([round, skin]),
      },
    });
  }, 1);
  rerender(2);
  expect(result.current.skin).toMatchObject({ kind: 'wood', round: 2 });
  await act(() => con.execute('size 1024; skin steel'));
  expect(result.current).toEqual({ size: 1024, skin: { kind: 'steel', round: 2 } });
  expect(committed).toEqual([[2, { kind: 'steel', round: 2 }]]);
});

test('useCommand always has the latest closure, for its run and its live lists', async () => {
  const { con, rerender, unmount } = inConsole(
    (names) =>
      useCommand('greet', {
        args: { who: t.enum(() => names) },
        run: ({ who }) => `${who} of ${names.length}`,
      }),
    ['a'],
  );
  rerender(['a', 'b']);
  expect([(await con.execute('greet b')).output, con.complete('greet ').total]).toEqual([
    ['b of 2'],
    2,
  ]);
  unmount();
  expect(con.find('greet')).toBeUndefined();
});

test('useLog renders once a frame, however many lines came', () => {
  const hook = vi.fn(useLog);
  const { con, result } = inConsole(hook);
  hook.mockClear();
  act(() => ['a', 'b', 'c'].forEach((text) => con.log.info(text)));
  expect(hook).not.toHaveBeenCalled();
  act(con.tick);
  expect([result.current.size, result.current.at(2).text]).toEqual([3, 'c']);
});

test('useCompletion follows names that are registered later', () => {
  const { con, result } = inConsole(() => useCompletion('qq'));
  expect(result.current.total).toBe(0);
  act(() => (con.cvar('qq_late', 1), con.tick()));
  expect(result.current.items[0].label).toBe('qq_late');
});

test("the console renders in a DOM without layout, as in a game's own unit tests", () => {
  const con = createConsole();
  con.log.info('hello');
  render(<DevConsole console={con} defaultOpen />);
  expect(screen.getByRole('log').textContent).toContain('hello');
});
