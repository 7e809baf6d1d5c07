import fc from 'fast-check';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { mapStorage, SEEDED } from '../../test/setup';
import { createConsole, FCVAR, fetchFiles, memoryFiles } from '../index';

test('a file runs in place, goes on after an error, and says file:line', async () => {
  const con = createConsole({ files: memoryFiles({ 'Sub/A.cfg': 'echo one\n\nnope\nfov 5' }) });
  const fov = con.cvar('fov', 1);
  const job = con.execute('exec sub\\a; execifexists none; echo two');
  expect(fov.setBy).toEqual({ kind: 'file', file: 'sub/a.cfg', line: 4 });
  expect(await job).toMatchObject({
    output: ['one', 'two'],
    errors: [expect.stringMatching(/^sub\/a.cfg:3: Unknown/)],
  });
});

test.each(['../a', 'x/../../a', '/a', '\\a', 'C:\\a', 'http://host/a', '""'])(
  'exec %s never reaches the source',
  async (name) => {
    const asked = [];
    const con = createConsole({ files: { read: (path) => void asked.push(path) } });
    expect([(await con.execute(`exec ${name}`)).errors[0], asked]).toEqual([
      expect.stringContaining('inside the cfg folder'),
      [],
    ]);
  },
);

test('a missing, failing or oversized file gives one error that names it', async () => {
  const read = (name) =>
    name === 'big.cfg'
      ? new Uint8Array(9 << 20)
      : name === 'bad.cfg'
        ? Promise.reject(new Error('disk'))
        : undefined;
  expect(
    (await createConsole({ files: { read } }).execute('exec no; exec bad; exec big')).errors,
  ).toEqual([
    'no.cfg was not found.',
    'Cannot read bad.cfg: disk.',
    'Cannot read big.cfg: it is over the limit of 8 MB for a cfg file.',
  ]);
});

const CFG = '// café\nname “Zoë €”\nbind kp_end "say hi"\nalias +go "name x"\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const WINDOWS_1252 = { '“': 0x93, '”': 0x94, '€': 0x80 };

test.each([
  ['UTF-8', Buffer.from(CFG)],
  ['a byte-order mark', Buffer.from('\ufeff' + CFG)],
  ['a mark in text', '\ufeff' + CFG],
  ['UTF-16LE', utf16('\ufeff' + CFG)],
  ['UTF-16BE', utf16('\ufeff' + CFG).swap16()],
  ['UTF-16LE without a mark', utf16(CFG)],
  ['UTF-16BE without a mark', utf16(CFG).swap16()],
  ['Windows-1252', Uint8Array.from(CFG, (char) => WINDOWS_1252[char] ?? char.charCodeAt(0)).buffer],
  ['CRLF', CFG.replaceAll('\n', '\r\n')],
  ['CR', CFG.replaceAll('\n', '\r')],
  ['tabs', CFG.replace(/^(\w+) /gm, '\t$1\t')],
  ['upper case', CFG.replace(/^\w+|kp_end|\+go/gm, (word) => word.toUpperCase())],
])('a cfg with %s gives the same state', async (_, content) => {
  const con = createConsole({ files: memoryFiles({ 'a.cfg': content }) });
  con.cvar('name', '', { flags: FCVAR.ARCHIVE });
  expect((await con.execute('exec a')).errors).toEqual([]);
  expect(con.saveState()).toMatchObject({
    cvars: { name: 'Zoë €' },
    binds: { KP_END: 'say hi' },
    aliases: { '+go': 'name x' },
  });
});

test('fetchFiles reads from a server, takes its index.html for not found, and keeps written files in storage', async () => {
  const server = createServer(({ url }, response) => {
    if (url === '/cfg/a%20b.cfg') response.end('echo served');
    else if (url === '/cfg/down.cfg') response.writeHead(500).end();
    else if (/autoexec|private/.test(url)) response.writeHead(403).end();
    else
      response
        .writeHead(200, { 'content-type': 'text/html' })
        .end('<!DOCTYPE html><title>game</title>');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close());
  const con = createConsole({ files: fetchFiles(`http://127.0.0.1:${server.address().port}/cfg`) });
  expect(
    await con.execute(
      'exec "a b"; exec gone; exec down; exec private; host_writeconfig; exec config',
    ),
  ).toMatchObject({
    output: ['served', 'Wrote config.cfg.'],
    errors: [
      'gone.cfg was not found.',
      'Cannot read down.cfg: the server answered 500.',
      'Cannot read private.cfg: the server answered 403.',
    ],
  });
  expect(await con.start()).toEqual({ ok: true, output: [], errors: [] });
});

test('with no source, files live in storage and outlast the console', async () => {
  const storage = mapStorage();
  await createConsole({ storage }).execute('alias hi echo hi; host_writeconfig Mine; unalias hi');
  const con = createConsole({ storage });
  expect([
    con.complete('exec ').items[0].label,
    (await con.execute('exec mine; hi')).output,
  ]).toEqual(['mine.cfg', ['hi']]);
});

test('host_writeconfig writes what exec reads back to the same state, whatever the values hold', async () => {
  const text = fc.string({
    unit: fc.oneof(
      fc.constantFrom(...'"“;/*#$\\\n\r \ud800'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    ),
  });
  await fc.assert(
    fc.asyncProperty(text, text, text, text, async (value, body, key, made) => {
      const [from, to] = [memoryFiles(), memoryFiles()].map((files) => {
        const con = createConsole({ files });
        return { con, files, name: con.cvar('name', 'x', { flags: FCVAR.ARCHIVE }) };
      });
      const json = (word) => '$' + JSON.stringify(word);
      from.name.set(value);
      await from.con.execute(
        `alias a ${json(body)}; bind ${json('k' + key)} ${json('x' + body)}; seta mine ${json(made)}; host_writeconfig`,
      );
      to.files.write('config.cfg', Buffer.from(from.files.read('config.cfg')));
      expect((await to.con.execute('exec config')).errors).toEqual([]);
      expect(to.con.saveState()).toEqual(from.con.saveState());
    }),
    SEEDED,
  );
});
