import { createConsole, FCVAR, t } from '@tilde-console/core';
import { createJsVm } from '@tilde-console/core/js-vm';
import { expect, test, vi } from 'vitest';
import { attach, lines, serve, texts, until } from './setup';

test('the backlog and live lines arrive whole, with their repeats and colours', async () => {
  const { con, url } = await serve(undefined, { backlog: 2 });
  const net = con.log.channel('net', { color: '#123456' });
  ['too old', 'a', '\x1b[31mb'].forEach((text) => net.warn(text));
  const { remote } = await attach(url);
  con.log.info('again');
  await until(() => remote.log.size === 3);
  con.log.info('again');
  con.log.info({ long: 'x'.repeat(200), more: 1 });
  await until(() => remote.log.size === 4);
  const content = (entry) => ({ ...entry, id: 0 });
  expect(lines(remote).map(content)).toEqual(lines(con).slice(1).map(content));
  await remote.execute('clear');
  con.log.info('fresh');
  await until(() => remote.log.size);
  expect(texts(remote)).toEqual(['fresh']);
});

test('names come, change and go, and an editor writes through the gate', async () => {
  const { con, url } = await serve();
  const body = { hp: 5 };
  con.cvar('sv_gravity', 800, { min: 0, max: Infinity, flags: FCVAR.CHEAT });
  const { remote } = await attach(url);
  await until(() => remote.find('SV_gravity'));
  expect((await remote.execute('sv_gravity 1', { editor: true })).errors[0]).toMatch(/is a cheat/);
  await remote.execute('sv_cheats 1; sv_gravity 1', { editor: true });
  expect(remote.find('sv_gravity')).toMatchObject({
    value: '1',
    min: 0,
    setBy: { kind: 'editor', peer: 'peer1' },
  });

  const hp = con.expose('hp', body, 'hp');
  await until(() => remote.find('hp'));
  body.hp = 6;
  await until(() => remote.find('hp').value === '6');
  hp.dispose();
  await until(() => !remote.find('hp'));
  expect(remote.list().map(({ name }) => name)).toEqual(con.list().map(({ name }) => name));
});

test('live suggestions come late with an update, and typing on does not blank them', async () => {
  const { con, url } = await serve();
  con.command('kick', { args: { who: t.enum(() => ['bot_1', 'bot_2', 'ann']) }, run() {} });
  const { remote } = await attach(url);
  const labels = (text) => remote.complete(text).items.map(({ label }) => label);
  let seen = labels('kick b');
  remote.on('update', () => (seen = labels('kick b')));
  await until(() => seen.length);
  expect([seen, labels('kick bot_2')]).toEqual([['bot_1', 'bot_2'], ['bot_2']]);
});

test("a VM's suggestions reach those who may run script, and no others", async () => {
  const { con, url } = await serve();
  con.addScriptVm('js', createJsVm({ player: { health: 1 } }));
  async function answerFor(access) {
    const { remote, wire } = await attach(url, access, { record: true });
    remote.complete('script player.hea');
    await until(() => wire.some((text) => text.includes('script player.hea')));
    return remote.complete('script player.hea');
  }
  expect(await answerFor('cheat')).toMatchObject({
    from: 14,
    to: 17,
    code: true,
    items: [{ insert: 'health' }],
  });
  expect((await answerFor('support')).items).toEqual([]);
});

test('an async command gives its result, and can be cancelled', async () => {
  const { con, url } = await serve();
  const aborted = vi.fn();
  con.command('slow', { run: () => new Promise((resolve) => setTimeout(resolve, 30, 'done')) });
  con.command('hang', {
    run: (_, out) => new Promise(() => out.signal.addEventListener('abort', aborted)),
  });
  const { remote } = await attach(url);
  const controller = new AbortController();
  const hung = remote.submit('hang', { signal: controller.signal });
  expect(await remote.submit('/slow')).toEqual({ ok: true, output: ['done'], errors: [] });
  expect([texts(remote), remote.history.entries]).toEqual([
    ['] hang', '] /slow', 'done'],
    ['hang', '/slow'],
  ]);
  controller.abort();
  expect([(await hung).errors, aborted.mock.calls.length]).toEqual([['Cancelled.'], 1]);
});

test('hundreds of commands at once are paced, and run in order', async () => {
  const { url, drops } = await serve();
  const { remote } = await attach(url);
  const results = await Promise.all(
    Array.from({ length: 400 }, (_, index) => remote.execute(`echo ${index}`)),
  );
  expect([results.every(({ output }, index) => output[0] === String(index)), drops]).toEqual([
    true,
    [],
  ]);
  expect(texts(remote)).toEqual(results.map(({ output }) => output[0]));
});

test("the look's settings are this side's own, and the binds and watches the server's", async () => {
  const { con, url } = await serve();
  con.watch('fps').push(60);
  const { remote } = await attach(url);
  await remote.execute('con_theme light');
  await remote.execute('bind w +up');
  await until(() => remote.binds.get('KeyW'));
  expect([remote.find('con_theme').value, con.find('con_theme').value]).toEqual(['light', 'auto']);
  expect(remote.watches()).toEqual([{ name: 'fps', text: '60', samples: [60] }]);
});

test('a following console is forced, cannot change what is forced, and gets its own back on leaving', async () => {
  const shared = { flags: FCVAR.REPLICATED | FCVAR.CHEAT | FCVAR.ARCHIVE };
  const infos = [];
  const { con, url } = await serve(undefined, {
    onUserInfo: (peer) => infos.push(Object.fromEntries(peer.userInfo)),
  });
  const serverGravity = con.cvar('sv_gravity', 600, shared);
  con.cvar('sv_late', 7, shared);
  con.cvar('cl_own', 7, shared);

  const game = createConsole();
  const [gravity, own, god] = [
    game.cvar('sv_gravity', 800, shared),
    game.cvar('cl_own', 1),
    game.cvar('god', false, { flags: FCVAR.CHEAT }),
  ];
  game.cvar('name', 'ann', { flags: FCVAR.USERINFO });
  game.cvar('pass', 'hunter2', { flags: FCVAR.USERINFO | FCVAR.PROTECTED });
  await game.execute('sv_cheats 1; sv_gravity 200; god 1');

  const { remote } = await attach(url, 'player', { follow: game });
  await until(() => gravity.value === 600);
  expect([god.value, own.value, game.cvar('sv_late', 1, shared).value]).toEqual([false, 1, 7]);
  expect((await game.execute('sv_cheats 1; name bea')).errors).toEqual([
    'sv_cheats is set by the server while you are connected.',
  ]);
  serverGravity.set(100);
  await until(() => gravity.value === 100 && infos.length === 2);
  expect([infos, game.saveState().cvars]).toEqual([
    [{ name: 'ann' }, { name: 'bea' }],
    { sv_gravity: '200' },
  ]);
  remote.close();
  expect([gravity.value, god.value, game.find('sv_cheats').value]).toEqual([200, true, '1']);
});

test('leaving an old server keeps what the new one forces', async () => {
  const game = createConsole();
  const gravity = game.cvar('g', 800, { flags: FCVAR.REPLICATED });
  const links = [];
  for (const value of [100, 200]) {
    const { con, url } = await serve();
    con.cvar('g', value, { flags: FCVAR.REPLICATED });
    links.push((await attach(url, 'player', { follow: game })).remote);
    await until(() => gravity.value === value);
  }
  expect(links.map((link) => (link.close(), gravity.value))).toEqual([200, 800]);
});

test('loosely typed options on the server cost a field, not the connection', async () => {
  const { con, url } = await serve();
  con.cvar('v', 1, { min: null, help: 5 });
  con.defineFlag('mine', { color: 1 });
  con.log.channel('p', { color: 0x5cb359 }).info('hi');
  con.log.write({ text: 'there', screen: 1 });
  const { remote } = await attach(url);
  await until(() => remote.log.size === 2);
  expect([texts(remote), remote.find('v').value, remote.status]).toEqual([
    ['hi', 'there'],
    '1',
    'connected',
  ]);
});

test('on a release server, a watch shows for each peer who may see its cvar', async () => {
  const { con, url } = await serve(createConsole({ build: 'release' }));
  con.cvar('sv_gravity', 800);
  con.cvar('dev_seed', 1, { flags: FCVAR.DEVELOPMENTONLY });
  const [support, developer] = [await attach(url, 'support'), await attach(url, 'developer')];
  await developer.remote.execute('watch dev_seed');
  await support.remote.execute('watch sv_gravity');
  await until(() => developer.remote.watches().length === 2 && support.remote.watches().length);
  expect(support.remote.watches()).toEqual([{ name: 'sv_gravity', text: '800', samples: [] }]);
});

test('groups and previews reach a peer, which folds no lines that only look alike', async () => {
  const { con, url } = await serve();
  con.log.print({ group: 'collapsed' }, 'level');
  con.log.print({ depth: 1 }, Array(60).fill(0));
  con.log.print({ depth: 1 }, Array(60).fill(0));
  const { remote } = await attach(url);
  await until(() => remote.log.size === 3);
  const inside = { depth: 1, count: 1, spans: [{ preview: true }] };
  expect(lines(remote)).toMatchObject([{ group: 'collapsed' }, inside, inside]);
});
