import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../test/setup';
import { createConsole, FCVAR, memoryFiles, t } from '../index';

function setup() {
  const con = createConsole({ files: memoryFiles({ 'my maps.cfg': '' }) });
  const entities = ['drone_1', 'big boss'];
  for (const name of ['sv_log_game', 'sv_gravity', 'my_sv_g', 'SV_Give', 'sv_g']) con.cvar(name, 1);
  con.cvar('sv_ghost', 1, { flags: FCVAR.HIDDEN });
  con.cvar('mode', 'coop', { options: ['coop', 'versus'] });
  con.cvar('pass', 'hunter2', { flags: FCVAR.PROTECTED });
  con.command('move', { args: { to: t.vec2(), who: t.enum(() => entities) }, run() {} });
  /** `|` marks the caret. */
  const at = (text) =>
    con.complete(text.replace('|', ''), text.includes('|') ? text.indexOf('|') : undefined);
  return { con, entities, at, labels: (text) => at(text).items.map((item) => item.insert) };
}

test('names come exact, prefix, substring, then fuzzy, with their matches marked', () => {
  const { items, from, to, total } = setup().at('SV_g');
  expect(items.map((item) => item.label)).toEqual([
    'sv_g',
    'SV_Give',
    'sv_gravity',
    'my_sv_g',
    'sv_log_game',
  ]);
  expect({ from, to, total }).toEqual({ from: 0, to: 4, total: 5 });
  expect(items[3]).toMatchObject({
    kind: 'cvar',
    value: '1',
    usage: '<float>',
    ranges: [{ from: 3, to: 7 }],
  });
});

test('ranking comes before the cut', () => {
  const { con, at } = setup();
  for (let index = 0; index < 500; index++) con.cvar(`a${index}_zq`, 1);
  con.cvar('zq', 1);
  expect(at('zq')).toMatchObject({ total: 501, items: { 0: { label: 'zq' }, length: 50 } });
});

test('the word under the caret is replaced whole, in any statement', () => {
  const { at } = setup();
  expect(at('echo a; sv_gr|av 1')).toMatchObject({
    from: 8,
    to: 15,
    items: [{ label: 'sv_gravity' }],
  });
  expect(at('/sv_gra')).toMatchObject({ from: 1, total: 1 });
  expect(at('echo a // sv_g').items).toEqual([]);
});

test('arguments follow the signature, and live values are quoted', () => {
  const { at, labels, entities } = setup();
  expect([at('move 1 ').argument, at('move 1 2 ').argument, at('move 1,2 ').argument]).toEqual([
    0, 1, 1,
  ]);
  expect(labels('move 1 2 ')).toEqual(['"big boss"', 'drone_1']);
  entities.push('drone_2');
  expect(labels('move 1 2 dr')).toEqual(['drone_1', 'drone_2']);
  expect(at('move 1 2 "big b')).toMatchObject({ from: 9, to: 15, total: 1 });
});

test.each([
  ['mode v', 'versus'],
  ['set mode v', 'versus'],
  ['toggle sv_gra', 'sv_gravity'],
  ['exec my', '"my maps.cfg"'],
  ['bind mwheelu', 'MWHEELUP'],
  ['bind ctrl+shift+spa', 'CTRL+SHIFT+SPACE'],
  ['bind k sv_gra', 'sv_gravity'],
  ['alias a "echo x; mode ve|"', 'versus'],
])('%j suggests %j', (text, first) => {
  expect(setup().labels(text)[0]).toBe(first);
});

test('a secret is never suggested', () => {
  const { at } = setup();
  expect(JSON.stringify([at('pass'), at('pass '), at('set pass ')])).not.toContain('hunter2');
});

test('names that come and go show at once', async () => {
  const { con, labels } = setup();
  expect(labels('qq')).toEqual([]);
  const command = con.command('qq_a', { run() {} });
  await con.execute('alias qq_b');
  expect(labels('qq_')).toEqual(['qq_a', 'qq_b']);
  command.dispose();
  expect(labels('qq_')).toEqual(['qq_b']);
});

test('any text and caret give a range around the caret, whatever was asked before', () => {
  const { con } = setup();
  const text = fc.string({
    unit: fc.constantFrom('bind k ', 'alias ', 'move ', 'sv', '_g', ...' ";/*$“1'),
  });
  fc.assert(
    fc.property(text, fc.nat(30), (line, at) => {
      const caret = Math.min(at, line.length);
      const result = con.complete(line, caret);
      expect(result.from <= caret && caret <= result.to && result.to <= line.length).toBe(true);
      expect(result).toEqual(setup().con.complete(line, caret));
    }),
    SEEDED,
  );
});

test('the order, the count and the common start do not depend on the order of registration', () => {
  const word = (minLength, maxLength) =>
    fc.string({ unit: fc.constantFrom(...'qz7'), minLength, maxLength });
  const names = fc.uniqueArray(word(1, 6), { maxLength: 300, size: 'max' });
  fc.assert(
    fc.property(names, word(1, 2), (keys, query) => {
      const con = createConsole();
      for (const key of keys) con.cvar(key, 0);
      const sorted = con.list().map(({ name }) => name);
      const prefixed = sorted.filter((name) => name.startsWith(query));
      const expected = [...prefixed, ...sorted.filter((name) => name.indexOf(query) > 0)].slice(
        0,
        50,
      );
      const { items, total, common } = con.complete(query);
      expect(items.slice(0, expected.length).map(({ label }) => label)).toEqual(expected);
      expect(total).toBe(
        sorted.filter((name) => new RegExp([...query].join('.*')).test(name)).length,
      );
      expect(prefixed.filter((name) => !name.startsWith(common))).toEqual([]);
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

test('fuzzy matches that are equally good come in alphabetical order', () => {
  const con = createConsole();
  for (const name of ['qcz', 'qaz', 'qbz']) con.cvar(name, 0);
  expect(con.complete('qz').items.map(({ label }) => label)).toEqual(['qaz', 'qbz', 'qcz']);
});
