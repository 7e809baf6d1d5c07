import { createConsole, FCVAR, t } from '@tilde-console/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { connectConsole, serveConsole } from '../src/index';
import {
  BATCH_LENGTH,
  writeDescription,
  writeLogEntry,
  writeTraits,
} from '../src/protocol/batches';
import { MAX_REPLY } from '../src/protocol/limits';
import { REPLIES, REQUESTS, whyRefused } from './protocol-1/rules';
import { attach, serve, texts, until } from './setup';

/** JSON spends six characters on each of these. */
const escaped = (length) => '\x01'.repeat(length);
const cyclic = {};
cyclic.self = cyclic;
const ODD = [
  NaN,
  Infinity,
  -1,
  0,
  1.5,
  2 ** 60,
  5n,
  null,
  undefined,
  true,
  '',
  'x',
  {},
  [7],
  cyclic,
];
const odd = fc.constantFrom(...ODD, escaped(20_000));
const someOf = (...keys) =>
  fc.record(Object.fromEntries(keys.map((key) => [key, odd])), { requiredKeys: [] });

/** Both ends on one channel, with every message held to the rules of the first release. */
function link(con, options) {
  const { port1, port2 } = new MessageChannel();
  const refusals = [];
  for (const [port, rules] of [
    [port1, REQUESTS],
    [port2, REPLIES],
  ]) {
    port.addEventListener('message', ({ data }) => {
      const why = data.tilde === 'data' && whyRefused(rules, data.text);
      if (why) refusals.push(why);
    });
  }
  const server = serveConsole(con, port1, { authorize: (token) => token, ...options.serve });
  const remote = connectConsole(port2, options.connect);
  function close() {
    remote.close();
    server.close();
    port1.close();
  }
  return { server, remote, refusals, close };
}

/** Core refuses some odd values itself, which keeps them off the wire as well. */
function attempt(call) {
  try {
    call();
  } catch {
    return;
  }
}

test('whatever a host gives its console, the server sends nothing that a client refuses', async () => {
  const host = fc.record({
    token: fc.constantFrom('player', 'developer'),
    entry: someOf('text', 'time', 'count', 'level', 'channel', 'color', 'kind', 'detail', 'spans'),
    span: someOf('from', 'to', 'color', 'bold'),
    cvar: someOf('help', 'usage', 'min', 'max', 'step'),
    flag: someOf('color', 'meaning'),
    value: odd,
    backlog: odd,
  });
  const property = fc.asyncProperty(
    host,
    async ({ token, entry, span, cvar, flag, value, backlog }) => {
      const con = createConsole();
      const flags = FCVAR.RELEASE | FCVAR.REPLICATED;
      const messages = [
        { text: 'a', ...entry },
        { text: 'b', spans: [span] },
      ];
      const type = t.custom({
        parse: String,
        format: () => value,
        complete: () => [{ label: 'a', help: value }],
      });
      attempt(() => con.cvar('plain', 1, { ...cvar, flags }));
      attempt(() => con.cvar('custom', 'a', { type, flags }));
      attempt(() => con.defineFlag('mine', flag));
      con.watch('watched', () => value).push(value);
      con.command('say', {
        flags: FCVAR.RELEASE,
        run(_, out) {
          for (const message of messages) attempt(() => out.write(message));
          return value;
        },
      });
      const { server, remote, refusals, close } = link(con, {
        serve: { backlog: typeof backlog === 'bigint' ? 1 : backlog },
        connect: { token },
      });
      try {
        await remote.submit('say');
        for (const message of messages) attempt(() => con.log.write(message));
        for (const text of ['pl', 'custom ']) remote.complete(text);
        const { output } = await remote.execute('echo still here');
        expect([output, remote.status]).toEqual([['still here'], 'connected']);
        server.peers[0].drop(value);
        await until(() => remote.status === 'closed');
        expect(refusals).toEqual([]);
      } finally {
        close();
      }
    },
  );
  await fc.assert(property, { seed: 20261219, numRuns: 80, endOnFailure: true });
}, 60_000);

test('whatever a host gives its attached console, it sends nothing that a server refuses', async () => {
  const property = fc.asyncProperty(
    odd,
    someOf('editor', 'file'),
    odd,
    async (text, how, caret) => {
      const { remote, refusals, close } = link(createConsole(), { connect: { token: 'support' } });
      try {
        expect((await remote.execute('echo hi', how)).output).toEqual(['hi']);
        attempt(() => remote.execute(text));
        attempt(() => remote.complete('ec', caret));
        expect([(await remote.execute('echo on')).output, refusals]).toEqual([['on'], []]);
      } finally {
        close();
      }
    },
  );
  await fc.assert(property, { seed: 20261219, numRuns: 40, endOnFailure: true });
}, 60_000);

test('the largest entry and description leave room for a batch', () => {
  const long = escaped(1_100_000);
  const span = { from: 0, to: 2 ** 52, color: long, background: long, bold: true };
  const entry = {
    id: 0,
    text: long,
    channel: long,
    color: long,
    detail: long,
    spans: Array(600).fill(span),
  };
  const fields = ['name', 'help', 'usage', 'value', 'locked', 'defaultValue', 'pending'];
  const description = {
    ...Object.fromEntries(fields.map((field) => [field, long])),
    kind: 'cvar',
    setBy: { kind: 'file', file: long, peer: long },
    options: Array(2000).fill(long),
  };
  for (const json of [writeLogEntry(entry, writeTraits(entry)), writeDescription(description)])
    expect(json.length + 2 * BATCH_LENGTH).toBeLessThan(MAX_REPLY + BATCH_LENGTH / 2);
});

test('a line whose time or count is no number arrives once', async () => {
  const { con, url } = await serve();
  con.log.write({ text: 'a', time: NaN });
  con.log.write({ text: 'b', count: Infinity });
  con.log.write({ text: 'c', count: 0 });
  const { remote } = await attach(url);
  await remote.execute('echo d');
  expect([texts(remote), remote.log.at(0).time]).toEqual([
    ['a', 'b', 'c', 'd'],
    con.log.at(0).time,
  ]);
  expect(remote.log.at(0).time).not.toBeNaN();
});

test('of lists too long for a message the longest items are left out, and the log says so', async () => {
  const con = createConsole();
  const keys = ['', 'ctrl+', 'alt+', 'shift+'].flatMap((held) =>
    [...'abcdefghijklmnopqrstuvwxy'].map((key) => held + key),
  );
  for (const key of keys) await con.execute(`bind ${key} "${escaped(16_000)}"`);
  await con.execute('bind z short');
  con.cvar('huge', 'x'.repeat(9_000_000), { flags: FCVAR.REPLICATED });
  con.cvar('long', 'x'.repeat(50_000), { flags: FCVAR.REPLICATED });
  const follow = createConsole();
  const [huge, long] = ['huge', 'long'].map((name) =>
    follow.cvar(name, 'own', { flags: FCVAR.REPLICATED }),
  );
  const { remote } = await attach((await serve(con)).url, 'developer', { follow });
  await until(() => texts(remote, 'remote').length === 2);
  expect([remote.status, remote.binds.get('z'), huge.value, long.value.length]).toEqual([
    'connected',
    'short',
    'own',
    50_000,
  ]);
  expect(texts(remote, 'remote')).toEqual([
    expect.stringMatching(/binds is too long.* of 101/),
    expect.stringMatching(/REPLICATED values is too long.* longest 1 of/),
  ]);
}, 60_000);

test('huge suggestions, members and results are cut to fit', async () => {
  const con = createConsole();
  const members = Array.from({ length: 100 }, (_, index) => index + escaped(16_000));
  con.cvar('pick', members[0], { options: members });
  // Printing drops control characters. Half a surrogate pair costs JSON as much.
  const line = '\ud800'.repeat(16_000);
  con.command('spill', { run: (_, out) => members.forEach(() => out.info(line)) });
  const { remote, refusals, close } = link(con, { connect: { token: 'developer' } });
  await until(() => remote.complete('pick ').items.length);
  expect((await remote.execute('spill')).output.at(-1)).toMatch(/more lines were not sent/);
  expect([remote.find('pick').options[0], remote.status, refusals]).toEqual([
    members[0],
    'connected',
    [],
  ]);
  close();
}, 60_000);

test('USERINFO too long for a message costs its longest values', async () => {
  const follow = createConsole();
  for (let index = 0; index < 100; index++)
    follow.cvar(`info${index}`, escaped(1024), { flags: FCVAR.USERINFO });
  follow.cvar('name', 'ann', { flags: FCVAR.USERINFO });
  const { url, server, drops } = await serve();
  const { remote } = await attach(url, 'player', { follow });
  await remote.execute('echo');
  expect([drops, server.peers[0].userInfo.get('name')]).toEqual([[], 'ann']);
});

test.each([
  ['too long', 'x'.repeat(20_000)],
  ['not text', () => undefined],
])('a token that is %s is not sent, and another may be tried', async (_, token) => {
  const { url } = await serve();
  const { remote } = await attach(url, token);
  expect([texts(remote), remote.locked, await remote.unlock('cheat')]).toEqual([
    ['Disconnected. A token must be text of at most 16384 characters.'],
    true,
    true,
  ]);
});
