import { expect, test } from 'vitest';
import { createConsole, FCVAR, t } from '../index';

const output = async (con, text) => (await con.execute(text)).output;
const run = () => {};

test('a list has aligned columns, with flags in their colours', async () => {
  const con = createConsole();
  con.cvar('zz_gravity', 800, { help: 'Downward\npull', flags: FCVAR.CHEAT }).set(400);
  con.cvar('zz_a', '日本語', { help: '\x1b[1mA\x1b[m name' });
  con.cvar('zz_b', 1);
  expect(await output(con, 'cvarlist zz')).toEqual([
    'zz_a        日本語         A name',
    'zz_b        1',
    'zz_gravity  400     cheat  Downward pull',
    '3 cvars',
  ]);
  const { text, spans } = con.log.at(-2);
  expect(spans.map(({ from, to, ...style }) => [text.slice(from, to), style])).toEqual([
    ['400', { color: '#ffc999' }],
    ['cheat', { color: '#ED1C24' }],
    ['Downward pull', { dim: true }],
  ]);
});

test('a very long name or value widens only its own row', async () => {
  const con = createConsole();
  const long = 'x'.repeat(200);
  con.cvar('zz_a', 1, { help: 'One' });
  con.cvar('zz_b', long, { help: 'Two' });
  con.cvar(`zz_${long}`, 3, { help: 'Three' });
  expect(await output(con, 'find zz_')).toEqual([
    ...['zz_a  1  One', `zz_b  ${long}  Two`, `zz_${long}  3  Three`],
    '3 names',
  ]);
});

test.each(['cvarlist zz', 'differences', 'help zz', 'zz'])(
  '%s takes nothing in a value for a code, nor does a log that its line is passed to',
  async (line) => {
    const con = createConsole();
    await con.execute('con_quakecolors 1');
    con.cvar('zz', '').set('^1a%c\x1b[31m\r\x9b2K');
    await con.execute(line);
    const entry = [-1, -2].map(con.log.at).find(({ text }) => text.startsWith('zz'));
    expect(entry.text).toContain(String.raw`$"^1a%c\u001b[31m\r\u009b2K"`);
    con.log.write(entry);
    expect(con.log.at(-1).text).toBe(entry.text);
  },
);

test("help lists the game's commands by group, as far as the caller may see them", async () => {
  const con = createConsole();
  con.command('ent_create', { help: 'Make one', args: { kind: t.string() }, run });
  con.command('ent_remove', { help: 'Remove one', run });
  con.command('ent_secret', { flags: FCVAR.HIDDEN, run });
  for (const name of ['+ent_use', '-ent_use']) con.command(name, { run });
  con.command('spawn_boss', { flags: FCVAR.RELEASE, run });
  expect((await output(con, 'help')).slice(1)).toEqual([
    ...['ent', '  +ent_use', '  ent_create  <kind>  Make one', '  ent_remove          Remove one'],
    ...['general', '  spawn_boss'],
  ]);
  const player = con.guest({ access: 'player', name: 'ann' });
  expect((await output(player, 'help')).slice(1)).toEqual([
    'general',
    '  +ent_use',
    '  spawn_boss',
  ]);
});

test('help stays short with thousands of commands', async () => {
  const con = createConsole();
  for (let index = 0; index < 5000; index++) con.command(`g${index % 100}_${index}`, { run });
  const lines = await output(con, 'help');
  expect(lines).toHaveLength(42);
  expect(lines[1]).toMatch(/^g0 +(g0_\d+ ){6}and 44 more$/);
  expect(lines.at(-1)).toContain('40 of 100 groups');
});

test("help <name> lists an argument's members, unless they are secret or fail", async () => {
  const con = createConsole();
  const args = {
    item: t.enum(['axe', 'big bow']),
    count: t.int(),
    slot: t.enum(() => Array.from({ length: 60 }, (_, index) => `s${index}`)),
    owner: t.enum(() => JSON.parse('')),
  };
  con.command('give', { args, run });
  con.command('login', { args, flags: FCVAR.PROTECTED, run });
  expect((await output(con, 'help give')).slice(1)).toEqual([
    'item: axe, "big bow"',
    expect.stringMatching(/^slot: s0, .* s49 and 10 more$/),
  ]);
  expect((await output(con, 'help login')).join()).not.toContain('axe');
});
