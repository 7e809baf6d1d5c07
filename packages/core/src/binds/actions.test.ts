import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { logged, manual, record, SEEDED } from '../../test/setup';
import { FCVAR } from '../index';
import * as off from '../off';

function setup(cfg = '', options = {}) {
  const { con, frames } = manual();
  const left = con.action('left', options);
  const calls = record(con, '+old', '-old');
  con.execute(cfg);
  const said = [];
  con.on('command', ({ name, argv }) => {
    if (name.endsWith('left')) said.push([name, ...argv].join(' '));
  });
  return { con, frames, left, calls, said, ...con.binds };
}

test('a tap between two polls is reported once', () => {
  const { left, press, release } = setup('bind a +left');
  press('a');
  expect(left).toMatchObject({ value: 1, down: true, pressed: true, released: false });
  release('a');
  expect(left.poll()).toEqual({ value: 0, down: false, pressed: true, released: true });
  expect(left.poll()).toEqual({ value: 0, down: false, pressed: false, released: false });
});

test('a statement sets an amount, and a wrong one changes nothing', async () => {
  const { con, left } = setup('+left 0.125');
  expect((await con.execute('+left 2')).errors[0]).toContain('amount must be 0 to 1');
  expect(left.value).toBe(0.125);
  await con.execute('+left 0');
  expect(left.down).toBe(false);
  expect(() => con.action('+jump')).toThrow('without its sign');
});

test('an action has the largest amount of its keys, through aliases too', () => {
  const { said, press, release } = setup(
    'alias +go "+left"; alias -go "-left"; bind a +left; bind b "+left 0.25"; bind lstick_left +go',
  );
  press('b');
  press('lstick_left', 0.6);
  press('a');
  press('lstick_left', 0.8);
  ['a', 'lstick_left', 'b'].forEach(release);
  expect(said).toEqual(['+left 0.25', '+left 0.5', '+left', '+left 0.75', '+left 0.25', '-left']);
});

test('a chord carries an amount, after its modifier is up too', () => {
  const { left, press, release } = setup('bind shift+touch +left');
  press('shift');
  press('touch', 0.4);
  release('shift');
  press('touch', 0.44);
  expect(left.value).toBe(0.3);
});

test('the dead zone is a cvar, and a trembling stick says nothing', () => {
  const { con, said, press } = setup('bind touch +left');
  for (const amount of [0.1, 0.2, NaN, -1, 0.6, 0.603, 0.605, 0.597, 7, 0]) press('touch', amount);
  con.execute('joy_deadzone 0');
  press('touch', 0.1);
  expect(said).toEqual(['+left 0.5', '+left', '-left', '+left 0.1']);
});

test("a game's own +x keeps its arguments and thresholds beside an action", () => {
  const { left, calls, press } = setup('bind touch "+left; +old fast"');
  const seen = [0.4, 0.6, 0.4, 0.28, 0].map((amount) => {
    press('touch', amount);
    return [left.value, ...calls.splice(0)];
  });
  expect(seen).toEqual([[0.25], [0.5, '+old fast'], [0.25], [0.1, '-old fast'], [0]]);
});

test.each([0.3, 1])('releaseAll, rebinding and disposal end an action held by %d', (amount) => {
  for (const end of [
    ({ releaseAll }) => releaseAll(),
    ({ con }) => con.execute('bind a +old'),
    ({ left }) => left.dispose(),
    ({ con }) => con.dispose(),
  ]) {
    const game = setup('bind a +left');
    game.press('a', amount);
    end(game);
    expect(game.left.poll()).toEqual({ value: 0, down: false, pressed: true, released: true });
    expect([game.said.at(-1), logged(game.con, 'error')]).toEqual(['-left', []]);
  }
});

test('a script that times or latches an action runs as it is written', () => {
  const { left, frames, press, release } = setup(
    'bind a "+left; wait; -left"; alias on +left; bind b on',
  );
  press('a');
  expect(left.down).toBe(true);
  frames();
  expect(left.down).toBe(false);
  press('b');
  release('b');
  expect(left.down).toBe(true);
});

test('a cheat is refused once, and ends when cheats go off', () => {
  const { con, left, press } = setup('sv_cheats 1; bind a +left', { flags: FCVAR.CHEAT });
  press('a', 0.6);
  con.execute('sv_cheats 0');
  for (const amount of [0.7, 0.8, 0.9]) press('a', amount);
  expect([left.down, logged(con, 'error').length]).toEqual([false, 1]);
});

test('two registrations share an action, and a scope ends only its own', () => {
  const { con, left, press } = setup('bind a +left');
  press('a');
  const scope = con.scope();
  const twin = scope.action('left');
  expect(twin.down).toBe(true);
  scope.dispose();
  expect([left.down, twin.down, con.find('+left').action]).toEqual([true, false, true]);
});

test('in the off build an action stays up, and it is said once that there are no binds', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const con = off.createConsole();
  con.action('left');
  expect(con.scope().action('jump').poll()).toEqual(setup().left.poll());
  expect(warn.mock.calls).toEqual([[expect.stringContaining('no binds')]]);
  warn.mockRestore();
});

test('the statements that keys cause reproduce the action in another console', () => {
  const move = fc.tuple(
    fc.constantFrom('a', 'b', 'c'),
    fc.oneof(fc.constantFrom(0, 1), fc.double({ min: 0, max: 1 })),
  );
  fc.assert(
    fc.property(fc.array(fc.array(move, { maxLength: 4 })), (frames) => {
      const live = setup(
        'alias +go +left; alias -go -left; bind a +left; bind b +go; bind c "+left 0.3"',
      );
      const replayed = setup();
      for (const moves of frames) {
        for (const [key, amount] of moves) live.press(key, amount);
        replayed.con.execute(live.said.splice(0).join('\n'));
        expect(replayed.left.poll()).toEqual(live.left.poll());
      }
      live.releaseAll();
      expect(live.left.down).toBe(false);
    }),
    { ...SEEDED, numRuns: 60 },
  );
});
