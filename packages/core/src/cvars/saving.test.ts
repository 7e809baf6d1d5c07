import { expect, test, vi } from 'vitest';
import { logged, mapStorage } from '../../test/setup';
import { createConsole, FCVAR, t } from '../index';

const ARCHIVE = { flags: FCVAR.ARCHIVE };

/** Each `load` is a reload of the page: the last console saves, and a new one reads. */
function page() {
  const storage = mapStorage();
  let con;
  return () => (con?.flush(), (con = createConsole({ storage })));
}

test('a custom object without a format changes, and is saved as it was typed', async () => {
  const load = page();
  const onChange = vi.fn();
  const type = () => t.custom({ parse: (text) => ({ n: Number(text) }) });
  const register = (con) => con.cvar('c', { n: 1 }, { ...ARCHIVE, type: type(), onChange });
  const con = load();
  register(con);
  await con.execute('c 5');
  expect([con.find('c').value, onChange.mock.calls]).toEqual(['5', [[{ n: 5 }, { n: 1 }]]]);

  const cvar = register(load());
  expect(cvar.value).toEqual({ n: 5 });
  cvar.set({ n: 7 });
  cvar.set({ n: 8 });
  expect(cvar.value).toEqual({ n: 8 });
  // There is no text for what code set, and "[object Object]" must not come back as a value.
  expect(register(load()).value).toEqual({ n: 1 });
});

test("a handle's reset returns to the defaults cfg, and stores nothing", async () => {
  const con = createConsole();
  const fov = con.cvar('fov', 90, ARCHIVE);
  await con.start({ defaults: 'fov 100' });
  await con.execute('fov 110');
  fov.reset();
  expect([fov.value, con.saveState().cvars]).toEqual([100, {}]);
});

test('lock turns off cheats that the defaults cfg turned on', async () => {
  const con = createConsole();
  await con.start({ defaults: 'sv_cheats 1' });
  con.lock();
  expect(con.find('sv_cheats').value).toBe('0');
});

test('a saved member of a list that fills late applies at start, without a warning', async () => {
  const load = page();
  const register = (con, skins) => con.cvar('skin', 'a', { ...ARCHIVE, type: t.enum(() => skins) });
  register(load(), ['a', 'b']).set('b');
  const [con, skins] = [load(), []];
  const skin = register(con, skins);
  skins.push('a', 'b');
  await con.start();
  expect([skin.value, logged(con)]).toEqual(['b', []]);
});

test("seta saves the user's value, and not what the game sets afterwards", async () => {
  const load = page();
  const con = load();
  const timescale = con.cvar('timescale', 1);
  await con.execute('seta timescale 2');
  timescale.set(0);
  expect(load().cvar('timescale', 1).value).toBe(2);
});

test('running the defaults again keeps a saved change that is still pending', async () => {
  const con = createConsole();
  const mode = con.cvar('mode', 1, { flags: FCVAR.ARCHIVE | FCVAR.LATCH });
  await con.start({ defaults: 'mode 2' });
  await con.execute('mode 3');
  await con.start({ defaults: 'mode 2' });
  expect([mode.value, mode.pending]).toEqual([2, 3]);
});

test('running a written config keeps a bind that it had to leave out', async () => {
  const con = createConsole();
  con.command('login', { flags: FCVAR.PROTECTED, run() {} });
  await con.execute('bind f5 "login bob"; bind f6 clear; host_writeconfig; unbind f6; exec config');
  expect([con.binds.get('f5'), con.binds.get('f6')]).toEqual(['login bob', 'clear']);
});

test("a handle's reset forgets what seta saved", async () => {
  const load = page();
  const con = load();
  const x = con.cvar('x', 1);
  await con.execute('seta x 5');
  x.reset();
  expect(load().cvar('x', 1).value).toBe(1);
});
