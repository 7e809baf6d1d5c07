import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { mapStorage, SEEDED } from '../../test/setup';
import { createConsole, FCVAR, memoryFiles, quote, t } from '../index';

test('a preset holds the changed cvars, saved or not, and none that it must not', async () => {
  const files = memoryFiles();
  const con = createConsole({ files });
  con.cvar('gravity', 800);
  con.cvar('volume', 1, { flags: FCVAR.ARCHIVE });
  con.cvar('untouched', 1);
  con.cvar('password', '', { flags: FCVAR.PROTECTED });
  con.cvar('login', '');
  con.cvar('version', 1, { flags: FCVAR.READONLY }).set(2);
  await con.execute(
    'gravity 400; volume 0; password x; login "password x"; con_wrap 0; sv_cheats 1; set v 1',
  );
  expect((await con.execute('preset_save Very floaty')).output).toEqual([
    'Saved 2 cvars as the preset Very floaty.',
  ]);
  expect(files.read('presets/Very floaty.cfg')).toBe('gravity 400\nvolume 0\n');
});

test('applying one resets the others, commits each once, and is one step to undo', async () => {
  const con = createConsole();
  const onCommit = vi.fn();
  const cvars = ['a', 'b', 'c'].map((name) => con.cvar(name, 0, { onCommit }));
  const values = () => cvars.map(({ value }) => value);
  await con.execute('a 1; b 1; preset_save one; a 2; reset b; c 2; con_wrap 0; seta script_text x');
  onCommit.mockClear();
  await con.execute('preset ONE');
  expect([values(), onCommit.mock.calls.length]).toEqual([[1, 1, 0], 3]);
  expect([con.find('con_wrap').value, con.find('script_text').value]).toEqual(['0', 'x']);
  await con.execute('undo');
  expect(values()).toEqual([2, 0, 2]);
  await con.execute('redo');
  expect(values()).toEqual([1, 1, 0]);
});

test('a missing or locked cvar costs one message, and the rest applies', async () => {
  const con = createConsole({ files: memoryFiles({ 'presets/p.cfg': 'gone 1\ngod 1\nfov 5' }) });
  con.cvar('god', 0, { flags: FCVAR.CHEAT });
  con.cvar('other_cheat', 0, { flags: FCVAR.CHEAT }).set(1);
  const fov = con.cvar('fov', 1);
  expect([(await con.execute('preset p')).errors, fov.value]).toEqual([
    [
      expect.stringMatching(/^presets\/p.cfg:1: Unknown .*"gone"/),
      expect.stringMatching(/^presets\/p.cfg:2: god is a cheat/),
    ],
    5,
  ]);
});

test('presets outlast the console, and are listed, suggested and deleted', async () => {
  const storage = mapStorage();
  await createConsole({ storage }).execute(
    'preset_save floaty; preset_save heavy; host_writeconfig',
  );
  const con = createConsole({ storage });
  expect(con.complete('preset ').items.map(({ label }) => label)).toEqual(['floaty', 'heavy']);
  expect(
    await con.execute(
      'preset_delete heavy; preset_list; preset heavy; preset flaoty; preset_save ../autoexec',
    ),
  ).toEqual({
    ok: false,
    output: ['Deleted the preset heavy.', 'floaty'],
    errors: [
      'There is no preset "heavy".',
      'There is no preset "flaoty". Did you mean floaty?',
      expect.stringContaining('cannot name a preset'),
    ],
  });
  expect(storage.getItem('tilde:file:presets/heavy.cfg')).toBeNull();
});

test("a preset of the game's own is not deleted", async () => {
  const con = createConsole({ files: { read: () => undefined, list: () => ['presets/easy.cfg'] } });
  expect((await con.execute('preset_delete easy')).errors).toEqual([
    'Cannot delete presets/easy.cfg: it is part of the game.',
  ]);
});

test('what is printed reads back exactly, whatever the values hold', async () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true });
  const text = fc.string({
    unit: fc.oneof(
      fc.constantFrom(...'"“;/#$\\\n ^1\x1b\x9b'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    ),
  });
  function open() {
    const con = createConsole();
    con.execute('con_quakecolors 1');
    const cvars = [con.cvar('n', 1), con.cvar('s', 'x'), con.cvar('v', [0, 0], { type: t.vec2() })];
    return { con, values: () => cvars.map(({ value }) => value) };
  }
  await fc.assert(
    fc.asyncProperty(number, text, number, async (n, s, x) => {
      const [from, to] = [open(), open()];
      await from.con.execute(`n ${n}; s ${quote(s)}; v ${x} ${n}`);
      const { output } = await from.con.execute('preset_print');
      expect((await to.con.execute(output.join('\n'))).errors).toEqual([]);
      expect(to.values()).toEqual(from.values());
    }),
    { ...SEEDED, numRuns: 150 },
  );
});

test('its suggestion says which preset is in use, and whether anything has changed since', async () => {
  const files = memoryFiles({ 'presets/moon.cfg': '// Low.\ngravity 1e2\nwait\njump 2' });
  const con = createConsole({ files, frames: 'manual' });
  con.cvar('gravity', 800);
  con.cvar('jump', 1);
  const states = () => con.complete('tilde.preset ').items.map(({ label, help }) => [label, help]);
  expect(states()).toEqual([['moon', '']]);
  const applied = con.execute('preset moon');
  con.tick();
  await applied;
  expect(states()).toEqual([['moon', 'in use']]);
  await con.execute('jump 3');
  expect(states()).toEqual([['moon', 'in use, changed']]);
  await con.execute('undo');
  expect(states()).toEqual([['moon', 'in use']]);
  await con.execute('jump 4; preset_save mine');
  expect(states()).toEqual([
    ['mine', 'in use'],
    ['moon', ''],
  ]);
});
