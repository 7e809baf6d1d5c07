import { describe, expect, test } from 'vitest';
import { logged, record } from '../../test/setup';
import { createConsole, keyName } from '../index';
import { listOtherSpellings } from './key-spellings';
import { listKeys } from './key-table';

function setup(cfg, binds = {}) {
  const con = createConsole();
  const calls = record(con, 'x');
  con.loadState({ version: 1, binds });
  con.execute(cfg);
  /** Presses the keys together, and gives what ran. */
  function tap(...keys) {
    keys.forEach(con.binds.press);
    con.binds.releaseAll();
    return calls.splice(0).join();
  }
  return { con, tap };
}

test.each([
  ['LTRIGGER', 'JOY7'],
  ['PAD0_RIGHTSTICK_UP', 'RSTICK_UP'],
  ['X360_A', 'JOY1'],
  ['POV_UP', 'JOY13'],
  ['AUX1', 'JOY17'],
  ['AUX5', 'JOY5'],
  ['AUX30', 'DPAD_RIGHT'],
  ['KP_EQUALS', 'NumpadEqual'],
  ['SCROLLOCK', 'ScrollLock'],
  ['command+k', 'MetaLeft KeyK'],
  ['0x3b', 'Semicolon'],
  ['0x77', 'KeyW'],
  ['0x22', 'ShiftLeft Quote'],
  ['+', 'ShiftRight Equal'],
  ['+', 'Equal'],
  ['+', 'NumpadAdd'],
  ['ctrl+?', 'ControlLeft ShiftLeft Slash'],
  [':', 'ShiftLeft Semicolon'],
])('a bind of %s fires for %s, with no warning', (spelling, keys) => {
  const { con, tap } = setup(`bind ${spelling} x`);
  expect([tap(...keys.split(' ')), logged(con)]).toEqual(['x', []]);
});

test("every other engine's spelling names a key, and no spelling names two", () => {
  const own = listKeys().flat();
  const others = listOtherSpellings().flatMap(([, ...spellings]) => spellings);
  expect(listOtherSpellings().filter(([key]) => !own.includes(key))).toEqual([]);
  expect(new Set([...own, ...others]).size).toBe(own.length + others.length);
  expect(others.filter((spelling) => keyName(spelling) === spelling)).toEqual([]);
});

test('a key and its shifted character keep a bind each', () => {
  const { tap } = setup('bind 1 x plain; bind ! x shifted');
  expect([tap('Digit1'), tap('shift', 'Digit1'), tap('!')]).toEqual([
    'x plain',
    'x shifted',
    'x shifted',
  ]);
});

test('of two spellings of a key, the later bind wins', () => {
  const { con } = setup('bind L_TRIGGER x 1; bind ltrigger x 2');
  expect(con.binds.list()).toEqual([{ key: 'L_TRIGGER', body: 'x 2' }]);
});

describe("a bind that was stored under another engine's spelling", () => {
  test.each(['LTRIGGER', 'JOY7'])('lists, fires and unbinds as %s', async (key) => {
    const { con, tap } = setup('', { LTRIGGER: 'x' });
    expect([con.binds.list(), con.binds.get(key), tap(key)]).toEqual([
      [{ key: 'LTRIGGER', body: 'x' }],
      'x',
      'x',
    ]);
    await con.execute(`unbind ${key}`);
    expect([con.binds.list(), tap(key)]).toEqual([[], '']);
  });

  test("stays apart from one under the key's own name", async () => {
    const { con, tap } = setup('', { LTRIGGER: 'x 1', L_TRIGGER: 'x 2' });
    expect([tap('ltrigger'), tap('JOY7')]).toEqual(['x 1', 'x 2']);
    await con.execute('unbindall');
    expect(con.binds.list()).toEqual([]);
  });

  test("still overrides the game's default, as does an unbind", async () => {
    const { con, tap } = setup('', { LTRIGGER: 'x mine', RTRIGGER: null });
    await con.start({ defaults: 'bind LTRIGGER x; bind RTRIGGER x' });
    expect([tap('JOY7'), tap('JOY8')]).toEqual(['x mine', '']);
  });
});
