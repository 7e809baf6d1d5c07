import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { logged, manual } from '../../test/setup';
import { decodeCfg, FCVAR, memoryFiles, t } from '../index';

function setup(files = {}) {
  const { con, frames } = manual({ files: memoryFiles(files) });
  con.cvar('size', 1, { flags: FCVAR.ARCHIVE });
  con.cvar('skin', 'plain');
  con.cvar('pos', [0, 0, 0], { type: t.vec3() });
  con.cvar('tint', '#000000', { type: t.color() });
  const given = [];
  con.command('give', { run: (_, out) => void given.push(out.argv) });
  const values = (...names) => names.map((name) => con.find(name)?.value);
  function tap(key) {
    con.binds.press(key);
    con.binds.release(key);
  }
  return { con, frames, given, values, tap };
}

describe('the words after set', () => {
  test.each([
    ['seta size 2 "how big"', '2', 0],
    ['set size 12 s', '12', 0],
    ['set made 2 "how big"', '2', 0],
    ['set made 12 s', '12', 0],
    ['set skin "red" u', 'red', 0],
    ['seta skin "" "which skin"', '', 0],
    ['set pos "1 2 3" "where"', '1 2 3', 0],
    ['set pos "1 2" "3"', '1 2 3', 0],
    ['sets skin a b s', 'a b s', 0],
    ['set skin Big Ann', 'Big Ann', 0],
    ['set skin red u', 'red u', 1],
    ['set motd a b s', 'a b s', 0],
    ['set skin "Big" "Ann"', 'Big Ann', 1],
    ['set skin say "hi there"', 'say hi there', 1],
  ])('%s gives %j, with %i warnings', async (text, value, warnings) => {
    const { con, values } = setup();
    const { ok, output } = await con.execute(text);
    expect([ok, ...values(text.split(' ')[1]), output.length]).toEqual([true, value, warnings]);
  });

  test.each(['set size 1 2', 'set size big "how big"'])('%s is refused', async (text) => {
    expect((await setup().con.execute(text)).errors[0]).toMatch(/^size takes a number/);
  });
});

test.each(['pos 1,5 2', 'pos "1 2,5"', 'set pos 1, 2 3', 'tint 0,5 1'])(
  '%s is refused for its mixed separators',
  async (text) => {
    expect((await setup().con.execute(text)).errors[0]).toMatch(/mixes the two/);
  },
);

describe('a body', () => {
  test.each(['bind k', 'bind k go; alias go', 'after 0', 'defer 0'])(
    'keeps a quoted argument whole after %j',
    (start) => {
      const { con, given, tap, frames } = setup();
      con.execute(`${start} give "Health Potion" "" "a;b" 2`);
      tap('k');
      frames();
      expect(given).toEqual([['Health Potion', '', 'a;b', '2']]);
    },
  );

  test('gives a raw line its text without the quotes', () => {
    const { con, given, tap } = setup();
    con.addScriptVm('js', (code) => void given.push(code));
    con.execute('bind k script "heal(1, 2)"');
    tap('k');
    expect(given).toEqual(['heal(1, 2)']);
  });

  test('with quotes inside quotes is joined, as the engines join it', () => {
    const { con, given, tap } = setup();
    con.execute('bind k "give "a b"; give c"');
    tap('k');
    expect(given).toEqual([['a', 'b'], ['c']]);
  });

  test('warns of a quote that DarkPlaces would read as escaped, and of no other backslash', async () => {
    const { con } = setup();
    const plain = String.raw`bind "\" "give a"; set skin "c:\"; bind j $"give \"a b\""`;
    expect((await con.execute(plain)).output).toEqual([]);
    expect((await con.execute(String.raw`bind k "give \"a b\""`)).output).toEqual([
      expect.stringMatching(/^A backslash does not escape/),
    ]);
  });
});

test.each([
  ['with a mark', '\xef\xbb\xbfunbindall\nname Zo\xc3\xab // \xe9', 'unbindall\nname Zoë // é'],
  ['without one', 'name Zo\xc3\xab\nname \x93CAF\xc9\x94', 'name Zoë\nname “CAFÉ”'],
])('a file that mixes UTF-8 with Windows-1252 is read, %s', (_, bytes, text) => {
  expect(decodeCfg(Buffer.from(bytes, 'latin1'))).toBe(text);
});

describe("the engines' commands", () => {
  test.each([
    ['inc size; inc size 0.1; dec size 2', ['0.1', 'plain', undefined]],
    ['cycle skin red blue; cycle skin red blue', ['1', 'blue', undefined]],
    ['seta made 1; unset made unknown', ['1', 'plain', undefined]],
    ['size 2; skin red; set made 1; resetall', ['1', 'plain', '']],
    ['size 2; skin red; set made 1; resetcfg', ['1', 'red', '1']],
    ['size 2; skin red; cvar_resettodefaults_nosaveonly', ['2', 'plain', undefined]],
    ['size 2; skin red; seta made 1; cvar_restart', ['1', 'plain', undefined]],
    ['alias made; unaliasall; set made 1', ['1', 'plain', '1']],
    ['defer 0 size 2; defer clear; defer 0 skin red', ['1', 'red', undefined]],
    ['size 2; writeconfig a; size 3; execq a', ['2', 'plain', undefined]],
  ])('%s', async (text, expected) => {
    const { con, values, frames } = setup();
    const { errors } = await con.execute(text);
    frames();
    expect([errors, values('size', 'skin', 'made')]).toEqual([[], expected]);
    expect(con.saveState().userCvars).toEqual({});
  });

  test("unset leaves the game's cvars, and resetall what the caller may not change", async () => {
    const { con, values } = setup();
    await con.execute('sv_cheats 1; size 2');
    expect((await con.execute('unset size')).errors[0]).toMatch(/^size was not made by set/);
    await con.guest({ access: 'support', name: 'guest' }).execute('resetall');
    expect(values('sv_cheats', 'size')).toEqual(['1', '1']);
  });

  test('toggle warns when its only value leads nowhere, and tells nothing of a secret', async () => {
    const { con } = setup();
    con.cvar('password', 'abc', { flags: FCVAR.PROTECTED });
    expect((await con.execute('toggle size 5; toggle password abc')).output).toEqual([]);
    expect((await con.execute('toggle size 5')).output[0]).toMatch(/list 0 too/);
  });
});

test.each(
  Object.entries({
    Quake: 'stuffcmds\nunbindall\nbind "+" "give up"\nbind "\\" "give a"\nsize "2.000000"\n\x1a',
    'Quake 2': 'set size 2 u\nset skin "male/grunt" u\nbind KP_PLUS give "up"\naliaslist',
    DarkPlaces: 'seta "size" "2" "how big"\ncvar_lockdefaults\nbind KP_PLUS "give up"',
    'Quake III': 'setu size "2"\nset a ""\nset b "give up"\nbind 0x2b "+vstr a b"\nprint size',
  }),
)('a file in the manner of %s runs with no complaint', async (_, cfg) => {
  const { con, values, tap, given } = setup({ 'autoexec.cfg': cfg });
  await con.start();
  tap('NumpadAdd');
  const complaints = [...logged(con, 'error'), ...logged(con, 'warn')];
  expect([complaints, values('size'), given]).toEqual([[], ['2'], [['up']]]);
});

test('the manual lists exactly the names that an alias cannot take, and those that it can', async () => {
  const page = readFileSync(new URL('../../../../docs/dialects.md', import.meta.url), 'utf8');
  const namesUnder = (heading) => {
    const table = page.split(`\n## ${heading}\n`)[1].split('\n## ')[0].match(/^\|.*/gm).join();
    const names = [...table.matchAll(/`(.+?)`/g)].flatMap(([, words]) => words.split(' '));
    return [...new Set(names)].sort();
  };
  const { con } = manual();
  const all = con.list().map(({ name }) => name);
  const yields = (name) => !!con.find(name.replace(/^[+-]?/, '$&tilde.'));
  expect(namesUnder('Names that an alias cannot take')).toEqual(
    all.filter((name) => !yields(name)),
  );
  expect(namesUnder('Names that yield')).toEqual(all.filter(yields));
});
