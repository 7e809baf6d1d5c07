import { expect, test, vi } from 'vitest';
import { createConsole, FCVAR, memoryFiles, t } from '../index';

const output = async (con, text) => (await con.execute(text)).output;

test.each([
  ['echo "a  b"', 'a  b'],
  ['echo  /\\  "x"  _ // note', '/\\  "x"  _'],
  ['echo 100%% %s $"', '100%% %s $"'],
  ['echo', ''],
])('%j prints %j', async (text, printed) => {
  expect(await output(createConsole(), text)).toEqual([printed]);
});

test('lists search names and help, and leave HIDDEN names out', async () => {
  const con = createConsole();
  con.cvar('zz_a', 1, { help: 'Quokka count' }).set(2);
  con.cvar('zz_b', 1, { flags: FCVAR.HIDDEN }).set(2);
  con.command('zz_c', { args: { n: t.int() }, run() {} });
  const line = 'zz_a  2  Quokka count';
  expect(await output(con, 'find QUOKKA; cvarlist ZZ; cmdlist zz; differences')).toEqual([
    ...[line, '1 name', line, '1 cvar'],
    ...['zz_c  <n>', '1 command', 'zz_a  2  (default 1)  Quokka count', '1 changed cvar'],
  ]);
  expect(await output(con, 'list_all')).toHaveLength(con.list().length + 1);
  expect((await output(con, 'help zz_b'))[0]).toBe('zz_b = 2 (default 1)');
});

test.each([
  ['toggle n', [0, 1, 0]],
  ['toggle n 2 4.0 8', [2, 4, 8, 2]],
  ['incrementvar n 0 1.2 0.1', [1.1, 1.2, 0]],
  ['incrementvar n 0 2 -1', [0, 2]],
  ['multvar n 0 5 2', [2, 4, 5, 5]],
  ['n 7; reset n', [1]],
])('%j steps through %j', async (text, expected) => {
  const con = createConsole();
  const n = con.cvar('n', 1);
  const seen = [];
  for (let step = 0; step < expected.length; step++) seen.push((await con.execute(text), n.value));
  expect(seen).toEqual(expected);
});

test('toggle flips a bool, cycles an enum and refuses plain text', async () => {
  const con = createConsole();
  const [flag, mode] = [
    con.cvar('flag', false),
    con.cvar('mode', 'b', { options: ['a', 'b'] }),
    con.cvar('word', 'hi'),
  ];
  expect((await con.execute('toggle flag; toggle mode; toggle word; toggle echo')).errors).toEqual([
    'word does not hold a number.',
    'echo is a command, not a cvar.',
  ]);
  expect([flag.value, mode.value]).toEqual([true, 'a']);
});

test('vstr runs the text of a cvar that set made', async () => {
  expect(await output(createConsole(), 'set go "echo a; echo b"; vstr go; echo c')).toEqual([
    'a',
    'b',
    'c',
  ]);
});

test('a registration warns of an earlier value that its type refuses', async () => {
  const con = createConsole();
  await con.execute('set speed fast');
  expect(con.cvar('speed', 3).value).toBe(3);
  expect(con.log.at(-1)).toMatchObject({
    level: 'warn',
    text: expect.stringContaining('"fast" is not one'),
  });
});

test('clear empties the log, and the console commands reach a view', async () => {
  const con = createConsole();
  const view = vi.fn();
  con.on('visibility', view);
  await con.execute('echo a; clear; toggleconsole; showconsole; hideconsole');
  expect([con.log.size, view.mock.calls.map(([event]) => event.action)]).toEqual([
    0,
    ['toggle', 'show', 'hide'],
  ]);
});

test('condump hands the log to a view, or writes it where there is none', async () => {
  const files = memoryFiles();
  const con = createConsole({ files, now: () => 0 });
  await con.execute('echo a; condump');
  expect(files.read('condump.txt')).toBe('[0.000] console: a');
  const view = vi.fn();
  con.on('file', view);
  await con.execute('condump b.txt');
  expect([view.mock.calls[0][0].name, files.read('b.txt')]).toEqual(['b.txt', undefined]);
});

test("watch shows cvars beside the game's watches, and unwatch hides either", async () => {
  const con = createConsole();
  con.cvar('fov', 90);
  con.watch('fps', () => 59.94012).push(60);
  await con.execute('watch fov');
  expect(con.watches()).toEqual([
    { name: 'fps', text: '59.94', samples: [60] },
    { name: 'fov', text: '90', samples: [] },
  ]);
  await con.execute('unwatch; watch FPS');
  expect(con.watches().map(({ name }) => name)).toEqual(['fps']);
  expect((await con.execute('watch nothing')).ok).toBe(false);
});
