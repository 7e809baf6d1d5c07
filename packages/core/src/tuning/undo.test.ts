import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { manual, SEEDED } from '../../test/setup';
import { createConsole, FCVAR } from '../index';

describe('a drag', () => {
  function setup() {
    const con = createConsole();
    const [onChange, onCommit] = [vi.fn(), vi.fn()];
    const size = con.cvar('size', 1, { onChange, onCommit, flags: FCVAR.ARCHIVE });
    const move = (who = con) =>
      [2, 3, 4].forEach((to) => who.execute(`size ${to}`, { drag: 'move' }));
    return { con, size, onChange, onCommit, move };
  }

  test.each([4, 5])(
    'that ends at %d changes at each move, commits once, and is one step',
    async (end) => {
      const { con, size, onChange, onCommit, move } = setup();
      move();
      expect([onChange.mock.calls.length, onCommit.mock.calls]).toEqual([3, []]);
      await con.execute(`size ${end}`);
      expect(onCommit.mock.calls).toEqual([[end]]);
      await con.execute('undo');
      size.set(9);
      expect(onCommit.mock.calls).toEqual([[end], [1], [9]]);
    },
  );

  test('that is cancelled leaves no trace', async () => {
    const { con, size, onCommit, move } = setup();
    move();
    await con.execute('size 1', { drag: 'cancel' });
    expect([size.value, size.setBy.kind, onCommit.mock.calls, con.saveState().cvars]).toEqual([
      1,
      'default',
      [],
      {},
    ]);
    expect((await con.execute('undo')).output).toEqual(['Nothing to undo.']);
  });

  test('ends where it stands when its last value is refused, or its peer leaves', async () => {
    const { con, size, onCommit, move } = setup();
    move();
    await con.execute('size x');
    size.set(1);
    const guest = con.guest({ access: 'support', name: 'ann' });
    move(guest);
    guest.dispose();
    expect(onCommit.mock.calls).toEqual([[4], [1], [4]]);
  });
});

test('undo and redo walk through any changes, and a new change ends the redoing', () => {
  const action = fc.oneof(
    fc.constantFrom('undo', 'undo', 'redo', 'reset a'),
    fc.tuple(fc.constantFrom('a', 'b'), fc.nat(3)).map((words) => words.join(' ')),
  );
  fc.assert(
    fc.property(fc.array(action, { maxLength: 30, size: 'max' }), (actions) => {
      const con = createConsole();
      const world = { b: 0 };
      const a = con.cvar('a', 0);
      con.expose('b', world, 'b');
      let states = [{ a: 0, b: 0 }];
      let at = 0;
      for (const text of actions) {
        con.execute(text);
        const [name, value] = text === 'reset a' ? ['a', 0] : text.split(' ');
        if (text === 'undo') at = Math.max(0, at - 1);
        else if (text === 'redo') at = Math.min(states.length - 1, at + 1);
        else if (states[at][name] !== Number(value)) {
          states = [...states.slice(0, at + 1), { ...states[at], [name]: Number(value) }];
          at++;
        }
        expect({ a: a.value, b: world.b }).toEqual(states[at]);
      }
    }),
    { ...SEEDED, numRuns: 150 },
  );
});

test("undo passes over the game's changes, its defaults, timers, secrets and other users", async () => {
  const { con, frames } = manual();
  const [mine, other] = [con.cvar('mine', 0), con.cvar('other', 0)];
  const secret = con.cvar('secret', '', { flags: FCVAR.PROTECTED });
  const guest = con.guest({ access: 'support', name: 'ann' });
  await con.execute('mine 1; secret x; after 0 other 3');
  other.set(1);
  await con.start({ defaults: 'other 2' });
  frames();
  await guest.execute('other 4');
  expect((await con.execute('undo; undo')).output).toEqual(['Undoing mine.', 'Nothing to undo.']);
  expect([mine.value, other.value, secret.value]).toEqual([0, 4, 'x']);
  await guest.execute('undo');
  expect(other.value).toBe(3);
  expect((await con.guest({ access: 'player', name: 'bea' }).execute('undo')).ok).toBe(false);
});

test('undo goes through the gate, waits for a latch, and says what has gone', async () => {
  const con = createConsole();
  const god = con.cvar('god', 0, { flags: FCVAR.CHEAT });
  const map = con.cvar('map', 'a', { flags: FCVAR.LATCH });
  const gone = con.cvar('gone', 0);
  const cheats = con.cvar('sv_cheats', false);
  cheats.set(true);
  await con.execute('god 1; god 2; gone 1; map b');
  con.applyLatched();
  cheats.set(false);
  gone.dispose();
  expect([(await con.execute('undo; undo; undo')).errors, god.value, map.pending]).toEqual([
    ['gone is no longer a cvar.', expect.stringContaining('god is a cheat')],
    0,
    'a',
  ]);
});

test("a peer's text that undo or a cancelled drag brings back is still the peer's", async () => {
  const con = createConsole();
  con.cvar('next', '', { flags: FCVAR.ARCHIVE });
  await con.guest({ access: 'player', name: 'ann' }).execute('next "sv_cheats 1"');
  await con.execute('next x; undo; vstr next');
  await con.execute('next y', { drag: 'move' });
  await con.execute('next "sv_cheats 1"', { drag: 'cancel' });
  await con.execute('vstr next; preset_save p; reset next; preset p; vstr next');
  expect([con.find('next').value, con.find('sv_cheats').value, con.log.counts.error]).toEqual([
    'sv_cheats 1',
    '0',
    3,
  ]);
});
