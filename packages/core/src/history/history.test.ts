import fc from 'fast-check';
import { expect, test } from 'vitest';
import { logged, mapStorage, SEEDED } from '../../test/setup';
import { createConsole, FCVAR } from '../index';

const paste = (index) => `echo ${index} ${'x'.repeat(60_000)}`;
const stored = (storage) => JSON.parse(storage.getItem('tilde'));

/** Storage that holds `quota` characters in all, as an origin's does. */
function limitedStorage(quota, initial) {
  const storage = mapStorage(initial);
  const { setItem, items } = storage;
  storage.setItem = (key, value) => {
    const others = [...items].filter(([other]) => other !== key).map(([, text]) => text);
    if (others.join('').length + value.length > quota) throw new Error('quota');
    setItem(key, value);
  };
  return storage;
}

test("long lines leave room for the settings and the game's own save, and spare short ones", async () => {
  const storage = limitedStorage(5_000_000);
  const con = createConsole({ storage });
  con.cvar('volume', 1, { flags: FCVAR.ARCHIVE });
  await con.submit('echo typed');
  for (let index = 0; index < 90; index++) con.history.add(paste(index));
  await con.submit('volume 0.25');
  con.flush();
  storage.setItem('save', 'x'.repeat(4_500_000));
  const next = createConsole({ storage });
  expect([next.cvar('volume', 1, { flags: FCVAR.ARCHIVE }).value, next.history.entries]).toEqual([
    0.25,
    ['echo typed', paste(88), paste(89), 'volume 0.25'],
  ]);
});

test('in full storage the history gives way to a setting, oldest first', async () => {
  const storage = limitedStorage(2000);
  const con = createConsole({ storage });
  for (let index = 0; index < 100; index++) con.history.add(`echo ${index}`);
  await con.execute(`seta note ${'x'.repeat(1500)}`);
  con.flush();
  const { userCvars, history } = stored(storage);
  expect([userCvars.note.length, history.at(-1), history[0], logged(con)]).toEqual([
    1500,
    'echo 99',
    'echo 75',
    [],
  ]);
  expect(con.history.entries).toHaveLength(100);
});

test('a stored history that is over the budget opens whole, and stays until it is added to', async () => {
  const history = Array.from({ length: 10 }, (_, index) => paste(index));
  const storage = mapStorage({ tilde: JSON.stringify({ version: 1, history }) });
  const con = createConsole({ storage });
  await con.execute('bind a x');
  con.flush();
  expect([con.history.entries, stored(storage).history]).toEqual([history, history]);
});

test('any lines keep within the budget, in order, with the newest last', () => {
  const line = fc
    .tuple(fc.constantFrom('a', 'b', '"', 'é'), fc.oneof(fc.nat(20), fc.nat(60_000)))
    .map(([char, length]) => char.repeat(length + 1));
  fc.assert(
    fc.property(fc.uniqueArray(line, { minLength: 1 }), (lines) => {
      const storage = mapStorage();
      const con = createConsole({ storage });
      for (const text of lines) con.history.add(text);
      con.flush();
      const { entries } = con.history;
      expect(storage.getItem('tilde').length).toBeLessThan(129 * 1024);
      expect(entries).toEqual(lines.filter((text) => entries.includes(text)));
      expect([entries.at(-1), stored(storage).history]).toEqual([lines.at(-1), entries]);
    }),
    { ...SEEDED, numRuns: 60 },
  );
});
