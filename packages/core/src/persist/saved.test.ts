import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import v1 from '../../test/fixtures/storage-v1.json';
import { logged, mapStorage, SEEDED } from '../../test/setup';
import { createConsole, FCVAR, memoryFiles, quote } from '../index';

const ARCHIVE = { flags: FCVAR.ARCHIVE };
const stored = (storage) => JSON.parse(storage.getItem('tilde'));

async function visit(storage, text, options = {}) {
  const con = createConsole({ storage, ...options });
  const volume = con.cvar('volume', 1, ARCHIVE);
  await con.execute(text);
  con.flush();
  return { con, volume };
}

test('format version 1 opens whole, and is written back whole', async () => {
  const storage = mapStorage({ ...v1, tilde: JSON.stringify(v1.tilde) });
  const { con, volume } = await visit(storage, '');
  await con.start({ defaults: 'bind e +use; alias gone x' });
  expect([volume.value, con.cvar('name', '', ARCHIVE).value]).toEqual([0.25, 'Zoë "Z"']);
  expect(con.cvar('password', '', { flags: FCVAR.ARCHIVE | FCVAR.PROTECTED }).value).toBe(
    'hunter2',
  );
  expect([
    con.find('greeting').value,
    con.binds.get('ctrl+k'),
    con.binds.get('e'),
    con.find('gone'),
  ]).toEqual(['hello there', 'echo chord', undefined, undefined]);
  expect([con.history.entries, con.layout.get('window')]).toEqual([
    v1.tilde.history,
    v1.tilde.layout.window,
  ]);
  expect((await con.execute('hi; exec mine')).output).toEqual(['hi', 'from storage']);
  await con.submit('hi');
  con.flush();
  expect(stored(storage)).toEqual(v1.tilde);
});

test('a change is written without a flush, and only while it differs from the default', async () => {
  const storage = mapStorage();
  const con = createConsole({ storage });
  con.cvar('plain', 1).set(2);
  con.cvar('volume', 1, ARCHIVE).set(0.5);
  await Promise.resolve();
  expect(stored(storage).cvars).toEqual({ volume: '0.5' });
  await visit(storage, 'volume 1');
  expect(stored(storage).cvars).toEqual({});
});

test('seta keeps a cvar, made or registered, until it is reset', async () => {
  const storage = mapStorage();
  const first = createConsole({ storage });
  first.cvar('fov', 90);
  await first.execute('seta fov 100; fov 110; seta mine a b; set passing 1');
  first.flush();
  const con = createConsole({ storage });
  expect([con.cvar('fov', 90).value, con.find('mine').value, con.find('passing')]).toEqual([
    110,
    'a b',
    undefined,
  ]);
  await con.execute('reset fov');
  expect(con.saveState().userCvars).toEqual({ mine: 'a b' });
});

test.each([null, undefined])(
  'what the host removed from a storage that then gives %s stays removed',
  async (missing) => {
    const storage = mapStorage();
    storage.getItem = (key) => storage.items.get(key) ?? missing;
    const { con } = await visit(storage, 'volume 0');
    storage.removeItem('tilde');
    await con.execute('bind a x');
    con.flush();
    expect([stored(storage).cvars, stored(storage).binds]).toEqual([{}, { A: 'x' }]);
  },
);

describe('defaults', () => {
  const files = memoryFiles({
    'default.cfg': 'unbindall; bind w up; bind e use; volume 0.5; set late 1',
    'autoexec.cfg': 'echo auto',
  });

  test('are never stored, and come before autoexec', async () => {
    const storage = mapStorage();
    const { con, volume } = await visit(storage, '', { files });
    expect((await con.start({ defaults: 'default.cfg' })).output).toEqual(['auto']);
    expect([volume.value, con.binds.get('w'), con.cvar('late', 0, ARCHIVE).value]).toEqual([
      0.5,
      'up',
      1,
    ]);
    con.flush();
    expect(storage.items.size).toBe(0);
  });

  test('never override a stored change: an unbind, or a return to the registered default', async () => {
    const storage = mapStorage();
    const first = await visit(storage, '', { files });
    await first.con.start({ defaults: 'default' });
    await first.con.execute('bind w jump; unbind e; bind q quit; volume 1; seta late 5');
    first.con.flush();
    const { con, volume } = await visit(storage, '', { files });
    await con.start({ defaults: 'default' });
    expect([volume.value, con.find('late').value, ...['w', 'e', 'q'].map(con.binds.get)]).toEqual([
      1,
      '5',
      'jump',
      undefined,
      'quit',
    ]);
  });

  test('give way to a stored value whose cvar is registered after them', async () => {
    const { con } = await visit(mapStorage({ tilde: '{"version":1,"cvars":{"late":"9"}}' }), '', {
      files,
    });
    await con.start({ defaults: 'default' });
    expect(con.cvar('late', 0, ARCHIVE).value).toBe(9);
  });
});

describe('nothing is lost', () => {
  test('to a cvar that is registered late, or not at all, or with another type', async () => {
    const storage = mapStorage({
      tilde: '{"version":1,"cvars":{"late":"7","typed":"abc","absent":"x"}}',
    });
    const { con } = await visit(storage, 'volume 0');
    expect([con.cvar('late', 1, ARCHIVE).value, con.cvar('typed', 1, ARCHIVE).value]).toEqual([
      7, 1,
    ]);
    con.dispose();
    expect(stored(storage).cvars).toEqual({ late: '7', typed: 'abc', absent: 'x', volume: '0' });
  });

  test('to a second tab', async () => {
    const storage = mapStorage();
    const [a, b] = [(await visit(storage, '')).con, (await visit(storage, '')).con];
    await a.submit('volume 0.5; bind a x');
    await b.submit('bind b y; alias z');
    a.flush();
    b.flush();
    expect(stored(storage)).toMatchObject({
      cvars: { volume: '0.5' },
      binds: { A: 'x', B: 'y' },
      aliases: { z: '' },
      history: { length: 2 },
    });
  });

  test.each(['{"version":1,', '[]', 'null', '{"version":1,"cvars":{"volume":5},"binds":3}'])(
    'to the corrupt data %s, which is set aside',
    async (text) => {
      const storage = mapStorage({ tilde: text, 'tilde:unreadable:1': 'older' });
      const { con } = await visit(storage, 'volume 0');
      expect([
        storage.getItem('tilde:unreadable:1'),
        storage.getItem('tilde:unreadable:2'),
      ]).toEqual(['older', text]);
      expect([stored(storage).cvars, logged(con, 'warn').length]).toEqual([{ volume: '0' }, 1]);
    },
  );

  test('to an older program: newer data is left untouched', async () => {
    const text = '{"version":2,"cvars":{"volume":"0.5"}}';
    const storage = mapStorage({ tilde: text });
    const { con, volume } = await visit(storage, 'volume 0');
    expect([[...storage.items], volume.value, logged(con, 'warn')]).toEqual([
      [['tilde', text]],
      0,
      [expect.stringContaining('newer version')],
    ]);
  });

  test.each(['getItem', 'setItem'])(
    'to storage whose %s throws: one warning, and a later write has it all',
    async (method) => {
      const storage = mapStorage();
      const working = storage[method];
      storage[method] = () => {
        throw new Error('denied');
      };
      const { con } = await visit(storage, 'volume 0');
      await con.execute('bind a x');
      con.flush();
      expect(logged(con)).toEqual([expect.stringContaining('full or blocked')]);
      storage[method] = working;
      con.flush();
      expect(stored(storage)).toMatchObject({ cvars: { volume: '0' }, binds: { A: 'x' } });
    },
  );
});

test('loadState replaces the state, and refuses what it cannot read', async () => {
  const { con, volume } = await visit(mapStorage(), 'volume 0; bind a x; seta mine 1');
  expect([con.loadState('nonsense'), con.loadState({ version: 2 }), volume.value]).toEqual([
    false,
    false,
    0,
  ]);
  expect(con.loadState({ version: 1, binds: { B: 'y' } })).toBe(true);
  expect([volume.value, con.binds.list(), con.find('mine')]).toEqual([
    1,
    [{ key: 'B', body: 'y' }],
    undefined,
  ]);
});

test('any state survives storage, and saveState with loadState', async () => {
  const text = fc.string({ unit: 'binary' });
  const name = fc.constantFrom('a', 'b', '__proto__', 'constructor');
  const line = fc.oneof(
    fc
      .tuple(fc.constantFrom('alias ', 'bind ', 'seta v'), name, text)
      .map(([verb, key, body]) => `${verb}${key} ${quote(body)}`),
    name.map((key) => `unbind ${key}`),
    text.map((value) => `name ${quote(value)}`),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => `volume ${value}`),
  );
  function open(storage) {
    const con = createConsole({ storage });
    con.cvar('name', '', ARCHIVE);
    con.cvar('volume', 1, ARCHIVE);
    return con;
  }
  const seen = (con) => [
    con.list().map(({ name, value, help }) => [name, value, help]),
    con.binds.list(),
    con.history.entries,
  ];
  await fc.assert(
    fc.asyncProperty(fc.array(line), async (lines) => {
      const storage = mapStorage();
      const con = open(storage);
      for (const typed of lines) await con.submit(typed);
      con.flush();
      const loaded = open(mapStorage());
      loaded.loadState(JSON.stringify(con.saveState()));
      expect(seen(open(storage))).toEqual(seen(con));
      expect(seen(loaded)).toEqual(seen(con));
    }),
    { ...SEEDED, numRuns: 150 },
  );
});

test('in a hidden page, which may be closing, no change waits for a timer', async () => {
  vi.stubGlobal('document', { hidden: true });
  onTestFinished(vi.unstubAllGlobals);
  const storage = mapStorage();
  const volume = createConsole({ storage }).cvar('volume', 0, { flags: FCVAR.ARCHIVE });
  for (const value of [1, 2]) {
    volume.set(value);
    await Promise.resolve();
  }
  expect(JSON.parse(storage.getItem('tilde')).cvars).toEqual({ volume: '2' });
});
