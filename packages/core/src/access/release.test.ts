import { expect, test, vi } from 'vitest';
import { logged, manual, mapStorage, record } from '../../test/setup';
import { FCVAR } from '../index';

function release(options = {}) {
  const unlock = vi.fn(
    async (token) => ({ s3cret: 'support', ch3at: 'cheat', d3v: 'developer' })[token] ?? null,
  );
  return { unlock, ...manual({ build: 'release', unlock, ...options }) };
}

test('a player has actions, saved settings and the built-ins but sv_cheats and script', async () => {
  const { con } = release({
    storage: mapStorage({ tilde: '{"version":1,"cvars":{"volume":"0.5"},"binds":{"W":"+go"}}' }),
  });
  const calls = record(con, '+go');
  con.binds.press('w');
  expect([
    con.locked,
    con.access,
    calls,
    con.cvar('volume', 1, { flags: FCVAR.ARCHIVE }).value,
  ]).toEqual([true, 'player', ['+go'], 0.5]);
  con.addScriptVm('x', () => 1);
  con.setInterpreter(() => 1);
  expect([
    ...(await con.execute('echo; sv_cheats 1; script 1\nscript_x 1')).errors,
    ...(await con.submit('1')).errors,
  ]).toEqual(
    ['sv_cheats', 'script', 'script_x', 'script'].map((name) => `${name} needs cheat access.`),
  );
});

test('what a built-in touches or lists is gated in its turn, and a development name does not exist', async () => {
  const { con } = release();
  con.cvar('zz_plain', 'classified', { help: 'classified' });
  con.cvar('zz_dev', 1, { flags: FCVAR.DEVELOPMENTONLY | FCVAR.NOTIFY }).set(2);
  const { output, errors } = await con.execute(
    'zz_plain; help zz_plain; vstr zz_plain; watch zz_plain; reset zz_plain; zz_dev; zz_plian; list_all; find zz',
  );
  expect(errors).toEqual([
    ...Array(5).fill('zz_plain needs support access.'),
    'Unknown command or cvar "zz_dev".',
    'Unknown command or cvar "zz_plian".',
  ]);
  expect(
    JSON.stringify([
      output,
      logged(con, 'info'),
      con.complete('zz').items,
      con.complete('zz_plain ').items,
      con.find('zz_plain'),
    ]),
  ).not.toMatch(/zz_|classified/);
});

test('a token gives its access, never developer, and is in no log, history or event', async () => {
  const { con } = release();
  const events = [];
  con.on('audit', (event) => events.push(event));
  expect([
    await con.unlock('d3v'),
    con.access,
    await con.unlock('s3cret'),
    con.access,
    con.locked,
  ]).toEqual([false, 'player', true, 'support', false]);
  expect(events.map(({ name, allowed }) => [name, allowed])).toEqual([
    ['unlock', false],
    ['unlock', true],
  ]);
  expect(JSON.stringify([con.log.text(), con.history.entries, events])).not.toMatch(/d3v|s3cret/);
});

test('repeated wrong tokens are slowed, side by side too', async () => {
  const { con, frames, unlock } = release();
  await Promise.all(Array.from({ length: 50 }, (_, guess) => con.unlock(`guess${guess}`)));
  expect([unlock.mock.calls.length, await con.unlock('s3cret')]).toEqual([3, false]);
  frames(1, 1000);
  await con.unlock('wrong');
  frames(1, 1000);
  expect([await con.unlock('s3cret'), logged(con).at(-1)]).toEqual([
    false,
    'Too many wrong tokens. Try again in 1 s.',
  ]);
  frames(1, 1000);
  expect(await con.unlock('s3cret')).toBe(true);
});

test('each use and refusal of a cheat is audited', async () => {
  const { con } = release();
  con.cvar('god', false, { flags: FCVAR.CHEAT });
  await con.unlock('ch3at');
  const events = [];
  con.on('audit', ({ name, argv, allowed, access }) =>
    events.push([name, argv, allowed, access].join(' ')),
  );
  await con.execute('god 1; sv_cheats 1; toggle god; echo plain');
  expect(events).toEqual(['god 1 false cheat', 'sv_cheats 1 true cheat', 'god 1 true cheat']);
});

test('lock ends access, turns cheats off, cancels jobs and outdates a kept out', async () => {
  const { con, frames } = release();
  const god = con.cvar('god', false, { flags: FCVAR.CHEAT });
  let kept;
  con.command('keep', { run: (_, out) => void (kept = out) });
  await con.unlock('ch3at');
  await con.execute('keep');
  const job = con.execute('sv_cheats 1; god 1; every 0 sv_cheats 1; wait; sv_cheats 1');
  const late = con.unlock('ch3at');
  con.lock();
  frames(3);
  expect([(await job).ok, await late, (await kept.execute('sv_cheats 1')).ok]).toEqual([
    false,
    false,
    false,
  ]);
  expect([con.access, con.locked, god.value, con.cvar('sv_cheats', false).value]).toEqual([
    'player',
    true,
    false,
    false,
  ]);
});

test("a timer keeps its creator's access", async () => {
  const { con, frames } = release();
  await con.execute('after 0 sv_cheats 1');
  await con.unlock('ch3at');
  frames();
  expect(logged(con, 'error')).toEqual(['sv_cheats needs cheat access.']);
});

test("a DEVELOPMENTONLY name does not hide a player's alias", async () => {
  const { con } = manual({ build: 'release' });
  con.command('dbg', { flags: FCVAR.DEVELOPMENTONLY, run: () => 'secret' });
  expect((await con.execute('alias dbg "echo mine"; dbg')).output).toEqual(['mine']);
  expect(con.complete('dbg').items[0]).toMatchObject({ label: 'dbg', kind: 'alias' });
});

test('lock turns cheats off for good, also while a server is hiding them', async () => {
  const { con } = manual({ build: 'release', unlock: () => 'cheat' });
  const god = con.cvar('god', false, { flags: FCVAR.CHEAT });
  await con.unlock('token');
  await con.execute('sv_cheats 1; god 1');
  con.force({ sv_cheats: '0' });
  con.lock();
  con.force({});
  expect([con.cvar('sv_cheats', false).value, god.value]).toEqual([false, false]);
});
