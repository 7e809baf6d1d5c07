import { t } from '@tilde-console/core';
import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { piecesOf } from '../src/client/file-pieces';
import { scratchProject, serveGame, tilde } from './command-setup';

vi.setConfig({ testTimeout: 120_000 });

function write(content) {
  const path = join(scratchProject(), 'my tuning.cfg');
  writeFileSync(path, content);
  return path;
}

/** As a release that has no such command. */
const refuseUploads = (con) =>
  con.on('beforeCommand', (event) => event.name.endsWith('upload') && event.preventDefault());

test('a file is decoded as exec would, and an error names its line', async () => {
  const { options } = await serveGame();
  const path = write(Buffer.from('\ufeffecho é\r\nnope', 'utf16le'));
  const { status, stdout, stderr } = await tilde('exec', path, options);
  expect([status, stdout]).toEqual([1, 'é\n']);
  expect(stderr).toContain(`${path}:2: Unknown`);
  expect((await tilde('exec', `${path}x`, options)).stderr).toMatch(/no such file/);
  expect((await tilde('exec', write('[0.100] a; speed 1'), options)).stderr).toMatch(/saved log/);
});

describe.each([
  ['takes uploads', () => {}],
  ['takes none', refuseUploads],
])('in a game that %s', (_, prepare) => {
  test('a long file keeps its order, its comments and its line numbers', async () => {
    const { con, options } = await serveGame();
    prepare(con);
    const seen = [];
    con.command('see', {
      args: { at: t.int(), text: t.rest() },
      run: ({ at }) => void seen.push(at),
    });
    const block = (at) =>
      `${at % 500 ? '' : 'wait 2;'}see ${at} /* ${'"\\'.repeat(40)}\r\nnope\n*/ "😀; x"\n`;
    const numbers = Array.from({ length: 4000 }, (_, at) => at);
    const path = write(`${numbers.map(block).join('')}nope\nspeed`);
    const { status, stdout } = await tilde('exec', path, '--json', options);
    const { errors, value } = JSON.parse(stdout);
    expect(seen).toEqual(numbers);
    expect(errors).toEqual([expect.stringContaining(`${path}:12001: Unknown`)]);
    expect([status, value]).toEqual([1, 4]);
  });

  test('an author’s mark holds to the end of a long file', async () => {
    const { con, options, speed } = await serveGame();
    prepare(con);
    const path = write(`// tilde:author player\n${'// padding\n'.repeat(60_000)}speed 9`);
    expect((await tilde('exec', path, options)).stderr).toContain(`${path}:60002: speed needs`);
    expect(speed.value).toBe(4);
  });
});

test('a file may be over 8 MB, and a statement longer than a message', async () => {
  const { con, options } = await serveGame();
  con.command('measure', { args: { text: t.string() }, run: ({ text }) => text.length });
  const path = write(
    `${`//${'x'.repeat(999)}\n`.repeat(9000)}measure "${'😀\x01'.repeat(200_000)}"`,
  );
  expect(await tilde('exec', path, options)).toEqual({ status: 0, stdout: '600000\n', stderr: '' });
  refuseUploads(con);
  expect((await tilde('exec', path, options)).stderr).toContain(`${path}:9001: This line`);
});

test('the pieces are the file, and each knows its first line', () => {
  const bit = fc.constantFrom('\n', '\r\n', '\r', '/*a\nb*/', '*/', `${'x'.repeat(60_000)}\n`);
  fc.assert(
    fc.property(
      fc.array(bit, { maxLength: 60, size: 'max' }),
      fc.constantFrom('', '/*\n'),
      (bits, end) => {
        const text = bits.join('') + end;
        let before = '';
        for (const piece of piecesOf('a', text)) {
          expect(piece.lineOffset).toBe(before.split(/\r\n?|\n/).length - 1);
          expect(piece.text.startsWith('b*/')).toBe(false);
          before += piece.text;
        }
        expect(before === text).toBe(true);
      },
    ),
    { seed: 1, numRuns: 30 },
  );
});
