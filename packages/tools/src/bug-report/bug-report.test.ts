import { createConsole, FCVAR } from '@tilde-console/core';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { afterEach, expect, test, vi } from 'vitest';
import { addBugReport } from '../index';
import { fileNameFor } from './attachments';
import { withoutQueries } from './conceal';
import { tabStore } from './run-stores';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

async function unzip(file) {
  const files = unzipSync(new Uint8Array(await file.arrayBuffer()));
  return Object.fromEntries(Object.entries(files).map(([name, data]) => [name, strFromU8(data)]));
}

test("a player's report goes to send, without secrets or the names that are not theirs", async () => {
  const con = createConsole({ build: 'release' });
  const secret = 's3cret"tok3n';
  con.cvar('token', secret, { flags: FCVAR.PROTECTED });
  con.cvar('volume', 1, { flags: FCVAR.ARCHIVE });
  con.cvar('anticheat', 1).set(2);
  const send = vi.fn();
  const attach = () => ({
    'save.json': { secret, level: 3, inner: JSON.stringify([secret]) },
    raw: new Blob([secret]),
    [secret]: 'x',
  });
  addBugReport(con, { send, attach });
  con.log.error('signing in with', secret, { a: { b: { c: { secret } } } });
  await con.submit('volume 0.5');
  await con.submit(`echo ${secret}`);

  expect((await con.guest({ access: 'player', name: 'far' }).execute('bugreport')).ok).toBe(false);
  expect((await con.execute('bugreport I fell through')).ok).toBe(true);
  expect(send).toHaveBeenCalledExactlyOnceWith(expect.any(File), { note: 'I fell through' });
  const files = await unzip(send.mock.calls[0][0]);
  expect(JSON.stringify(files)).not.toMatch(/s3cret|tok3n|anticheat/);
  expect(files['report.txt']).toMatch(/^I fell through\n[^]*release, at player access/);
  expect(files['report.txt']).toContain('attached/raw: it holds a PROTECTED value.');
  expect(files['log.txt']).toContain('ERROR signing in with ***');
  expect(files['changes.cfg']).toBe('volume 0.5\n');
  expect(files['history.txt']).toBe('volume 0.5\necho ***');
  expect(JSON.parse(files['attached/save.json'])).toEqual({
    secret: '***',
    level: 3,
    inner: '["***"]',
  });
});

test('a part that fails or hangs is named, and the rest is kept', async () => {
  vi.useFakeTimers();
  const loop = {};
  loop.loop = loop;
  const attach = () => ({
    loop,
    late: new Promise(() => {}),
    lost: Promise.reject(new Error('No save.')),
    bytes: new Uint8Array([0, 65, 66]).subarray(1),
  });
  const reports = addBugReport(createConsole(), { attach, send() {} });
  const making = reports.report();
  expect(reports.report()).toBe(making);
  await vi.advanceTimersByTimeAsync(10_000);
  const { outcome, file, problems } = await making;
  const files = await unzip(file);
  expect([outcome, files['attached/bytes'], problems.length]).toEqual(['sent', 'AB', 4]);
  for (const missing of [
    'loop: Converting',
    'late: there was no answer',
    'lost: No save.',
    'png: there is no page',
  ])
    expect(files['report.txt']).toContain(missing);
});

test.each([
  [() => Promise.reject(new Error('offline')), 'offline'],
  [() => new Response('', { status: 500 }), 'the server answered 500'],
  [() => false, 'it was refused'],
])('a send that fails leaves the file, and says why', async (send, reason) => {
  const con = createConsole();
  const { outcome, file, problems } = await addBugReport(con, { send }).report('note');
  expect([outcome, problems.at(-1)]).toEqual(['undelivered', `Sending failed: ${reason}.`]);
  expect((await unzip(file))['report.txt']).toMatch(/^note/);
  expect((await con.execute('bugreport')).ok).toBe(false);
});

test('addresses lose their queries, fragments and passwords, and keep their places', () => {
  vi.stubGlobal('location', { search: '?session=abcdef', hash: '' });
  expect(
    withoutQueries('at f (https://a.test/x.js?t=1:3:4) wss://me:pw@a.test/#k GET /m?key=1'),
  ).toBe('at f (https://a.test/x.js?***:3:4) wss://***@a.test/#*** GET /m?***');
  expect(withoutQueries('is 1/2 ok? #3 session=abcdef')).toBe('is 1/2 ok? #3 ***');
});

test('any names of attachments become distinct names inside their folder', () => {
  const name = fc.oneof(fc.string(), fc.constantFrom('..', '../a', 'A', 'a', 'c:\\a'));
  fc.assert(
    fc.property(fc.array(name), (given) => {
      const names = [];
      for (const each of given) names.push(fileNameFor(each, names));
      expect(new Set(names.map((each) => each.toLowerCase())).size).toBe(given.length);
      for (const each of names) expect(each).toMatch(/^[^./\\:][^/\\:]*$/);
    }),
    { seed: 15 },
  );
});

test('whatever was stored, the store keeps this run and the two before it', () => {
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.json()), (damaged) => {
      let stored = damaged;
      vi.stubGlobal('sessionStorage', {
        getItem: () => stored,
        setItem: (_, text) => (stored = text),
      });
      for (const began of [1, 2, 3, 4, 4])
        tabStore('k', began).save({ began, savedAt: began, text: '' });
      expect(JSON.parse(stored).map((run) => run.began)).toEqual([2, 3, 4]);
    }),
    { seed: 15 },
  );
});
