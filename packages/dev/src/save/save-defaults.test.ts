import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { replaceFiles } from './replace-files.ts';
import { saveDefaults } from './save-defaults.ts';

let folder, root, files;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'tilde-save-'));
  root = join(folder, 'game');
  fs.mkdirSync(root);
  files = [];
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

function put(name, content) {
  const path = join(root, name);
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, content);
  files.push(path);
  return path;
}
const read = (name) => fs.readFileSync(join(root, name), 'utf8');
const tuned = (was, value, more = {}) => ({
  name: 'x',
  type: 'float',
  exposed: false,
  was,
  value,
  ...more,
});
const save = (values, write = true) => saveDefaults({ root, files }, { write, values });

describe('a literal', () => {
  test.each([
    ['5', 5, -2.5, '-2.5'],
    ['- 5', -5, 1e21, '1e+21'],
    ['1_000', 1000, 7, '7'],
    ['0xFF8800', 0xff8800, 0xaa, '0x0000AA'],
    ['0x0f', 15, -171, '-0xab'],
    ['0x0f', 15, 1.5, '1.5'],
    ['0b0101', 5, 3, '0b0011'],
    ['5 as const', 5, 6, '6 as const'],
    ['(<number>5)! satisfies number', 5, -6, '(<number>-6)! satisfies number'],
    ['false', false, true, 'true'],
    [`'a'`, 'a', `it's "é"\n\\`, String.raw`'it\'s "é"\n\\'`],
    [`"a"`, 'a', `it's "b"`, String.raw`"it's \"b\""`],
    ['`a`', 'a', '`${b}` $c', '`\\`\\${b}\\` $c`'],
    [`''`, '', '\x1b\u202e', String.raw`'\u001b\u202e'`],
    ['[1.0, /* y */ -2,\n3] as const', [1, -2, 3], [1, 5, -3], '[1.0, /* y */ 5,\n-3] as const'],
  ])('%s, which is %j, takes %j', (before, was, value, after) => {
    put('a.ts', `con.cvar('x', ${before}, { min: 5 }); // 5`);
    expect(save([tuned(was, value)]).leftAlone).toEqual([]);
    expect(read('a.ts')).toBe(`con.cvar('x', ${after}, { min: 5 }); // 5`);
  });

  test.each([
    ['color', `'#F80'`, '#ff8800', '#000000'],
    ['color', `'255, 136, 0'`, '#ff8800', '#000000'],
    ['enum', `'Easy'`, 'easy', 'hard'],
  ])('of a %s may be spelt otherwise than the console holds it', (type, before, was, value) => {
    put('a.js', `con.cvar('x', ${before})`);
    save([tuned(was, value, { type })]);
    expect(read('a.js')).toBe(`con.cvar('x', '${value}')`);
  });

  test.each([
    ['a.js', 'const a = <b>{cvar(`X`, @)}</b>'],
    ['a.mts', `this.scope?.['cvar']<number>("x" as const, @)`],
    ['a.tsx', 'const A = () => <b>{useCvars({ y: 1, x: @ }).x}</b>'],
    ['a.jsx', `Tilde.useCvars({ 'x': { min: 1, value: @ } })`],
    ['a.ts', `import { useCvars as use } from 't'; const s = { x: @ } as const; use(s); use(s)`],
    ['a.js', `// con.cvar('x', 1)\nlog("con.cvar('x', 1)"); con.cvar('x', @)`],
    ['a.html', `<!-- <script>cvar('x', 1)</script> -->é<script>cvar('x', @)</script>`],
    ['a.vue', `<script setup lang="ts" generic="T extends A<B>">cvar('x', @ as T)</script>`],
    ['a.svelte', `<p>cvar('x', 1)</p><script>\n$: con.cvar('x', @)</script>`],
  ])('is found in %s: %s', (name, source) => {
    put(name, source.replace('@', '1'));
    save([tuned(1, 2)]);
    expect(read(name)).toBe(source.replace('@', '2'));
  });

  test('reads back exactly, whatever the value, and every other byte stays', () => {
    const number = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }));
    const finite = number.map((value) => value + 0);
    const awkward = fc.constantFrom(...'\'"`\\\r\n\0$\u2028', '\ud800', '${', '</sCript>', '<!--');
    const text = fc.string({
      unit: fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 2 })),
    });
    const literals = fc.oneof(
      fc.tuple(fc.constantFrom('1', '-1.5', '0xFF', '0o7', '.5e3'), finite),
      fc.tuple(fc.constantFrom(`'é'`, '"\\n"', '`😀`'), text),
      fc.tuple(fc.constant('true'), fc.boolean()),
      fc.tuple(fc.constant('[0x1, -2]'), fc.tuple(finite, finite)),
    );
    const comment = fc.oneof(
      fc.constant(Buffer.from('é😀字')),
      fc.array(fc.integer({ min: 0x80, max: 0xff })).map((bytes) => Buffer.from(bytes)),
    );
    const evaluate = (code) => new Function(`return ${code}`)();
    const property = fc.property(
      literals,
      comment,
      fc.constantFrom('', '\ufeff'),
      fc.constantFrom('\n', '\r\n'),
      fc.constantFrom(['a.ts', '', ''], ['a.html', '<script>', '</script>']),
      ([literal, value], noise, bom, eol, [name, open, close]) => {
        const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
        const head = join(bom, open, '/*', noise, `*/${eol}con.cvar('x',${eol}\t`);
        const tail = join(' /*', noise, `*/);${eol}`, close);
        files = [];
        const path = put(name, join(head, literal, tail));

        expect(save([tuned(evaluate(literal), value)]).changes).toMatchObject([{ line: 3 }]);
        const bytes = fs.readFileSync(path);
        expect(bytes.subarray(0, head.length)).toEqual(head);
        expect(bytes.subarray(-tail.length)).toEqual(tail);
        const written = bytes.subarray(head.length, -tail.length).toString();
        expect(evaluate(written)).toEqual(value);
        expect(written).not.toMatch(/<\/script|<!--/i);
        // The file still parses, and holds the value.
        expect(save([tuned(value, evaluate(literal))], false).leftAlone).toEqual([]);
      },
    );
    fc.assert(property, { seed: 16, numRuns: 300 });
  });

  test('is ASCII in a file that is not UTF-8', () => {
    const path = put('a.js', Buffer.from(`cvar('x', 'é') // é`, 'latin1'));
    save([tuned('\ufffd', 'ü')]);
    expect(fs.readFileSync(path, 'latin1')).toBe(String.raw`cvar('x', '\u00fc') // é`);
  });
});

test('a listing gives files and lines, and writes nothing', () => {
  const source = `con.cvar('y', [1, 2]);\r\n\r\ncon.cvar('x', 0x10);`;
  put('src/a.js', source);
  const values = [tuned(16, 17), tuned([1, 2], [1, 3], { name: 'Y' })];
  expect(save(values, false).changes).toEqual([
    { name: 'Y', file: 'src/a.js', line: 1, from: '[1, 2]', to: '[1, 3]' },
    { name: 'x', file: 'src/a.js', line: 3, from: '0x10', to: '0x11' },
  ]);
  expect(read('src/a.js')).toBe(source);
  save(values);
  expect(read('src/a.js')).toBe(`con.cvar('y', [1, 3]);\r\n\r\ncon.cvar('x', 0x11);`);
});

describe('left alone', () => {
  const exposed = { exposed: true };
  test.each([
    ['a.js', `con.cvar('x', A * 2, { min: 0 })`, {}, /computed/, `con.cvar('x', 2, { min: 0 })`],
    ['a.js', 'con.cvar("x", `${a}`)', { value: 'b' }, /computed/, `con.cvar("x", 'b')`],
    ['a.js', `cvar('x', [1, ...a])`, { value: [1, 2] }, /computed/, `cvar('x', [1, 2])`],
    ['a.js', 'useCvars({ x })', {}, /computed/, 'x: 2'],
    ['a.js', `cvar('x', 3)`, {}, /edited since/, `cvar('x', 2)`],
    ['a.js', `cvar('x', 1)`, { value: '); evil(' }, /another kind/, `cvar('x', '); evil(')`],
    ['a.js', `cvar('x', [1, 1])`, { value: [1, 2, 3] }, /another kind/, `cvar('x', [1, 2, 3])`],
    ['a.js', `cvar('x', 1)`, { value: undefined }, /another kind/, undefined],
    ['a.js', `cvar('x', 1); useCvars({ X: 1 })`, {}, /in 2 places/, `cvar('x', 2)`],
    ['a.js', `cvar('x', 1, { flags: FCVAR.PROTECTED })`, {}, /PROTECTED/, undefined],
    ['a.js', `cvar(prefix + 'x', 1)`, {}, /spells out its name/, undefined],
    ['a.js', `cvar('x', 1); }`, {}, /a\.js, which has a syntax error/, undefined],
    ['../a.js', `cvar('x', 1)`, {}, /outside the project/, `cvar('x', 2)`],
    ['node_modules/a/a.js', `cvar('x', 1)`, {}, /outside the project/, `cvar('x', 2)`],
    ['a.js', `con.expose('x', game.player, 'speed')`, exposed, /exposed/, 'game.player.speed = 2;'],
    [
      'a.js',
      `con.expose('x', sprite, 'tint')`,
      { ...exposed, type: 'color', value: 0xff00 },
      /exposed/,
      'sprite.tint = 0x00ff00;',
    ],
    [
      'a.js',
      `con.exposeAll('t_', params)`,
      { ...exposed, name: 't_noise.at', value: { x: 1, y: 2 } },
      /exposed/,
      'Object.assign(params.noise.at, { x: 1, y: 2 });',
    ],
    ['a.js', `con.exposeAll('', a); con.exposeAll('', b)`, exposed, /exposed/, undefined],
  ])('%s: %s with %j', (name, source, more, reason, paste) => {
    put(name, source);
    const { changes, leftAlone } = save([tuned(1, 2, more)]);
    expect(changes).toEqual([]);
    expect(leftAlone).toMatchObject([{ reason: expect.stringMatching(reason), paste }]);
    expect(read(name)).toBe(source);
  });

  test('a read-only file', () => {
    fs.chmodSync(put('a.js', `cvar('x', 1)`), 0o444);
    expect(save([tuned(1, 2)]).leftAlone).toMatchObject([{ reason: 'is in a read-only file' }]);
  });

  test('a link that leads out of the project', () => {
    fs.symlinkSync(put('../a.js', `cvar('x', 1)`), join(root, 'link.js'));
    files = [join(root, 'link.js')];
    expect(save([tuned(1, 2)]).leftAlone[0].reason).toMatch(/outside/);
  });
});

test.each([
  [[tuned(1, 2, { file: 'b.js' })]],
  [[tuned(1, { toString: 1 })]],
  [[tuned([1, 1], [1, 'evil()'])]],
  [[tuned(1, Infinity)]],
  [[tuned(1, 2), tuned(1, 3, { name: 'X' })]],
  ['x'],
])('the request %j is refused', (values) => {
  put('a.js', `cvar('x', 1)`);
  expect(() => save(values)).toThrow(/^The request/);
  expect(read('a.js')).toBe(`cvar('x', 1)`);
});

describe('a write', () => {
  test('keeps the mode and a link, and leaves no other file', () => {
    const path = put('a.js', `cvar('x', 1)`);
    fs.chmodSync(path, 0o764);
    fs.symlinkSync(path, join(root, 'link.js'));
    files.unshift(join(root, 'link.js'), join(root, 'deleted.js'));
    save([tuned(1, 2)]);
    expect(read('link.js')).toBe(`cvar('x', 2)`);
    expect(fs.lstatSync(join(root, 'link.js')).isSymbolicLink()).toBe(true);
    expect(fs.statSync(path).mode & 0o777).toBe(0o764);
    expect(fs.readdirSync(root)).toEqual(['a.js', 'link.js']);
  });

  test('changes no file if one of them has just been edited', () => {
    const replacements = ['a', 'b'].map((name) => {
      return { name, path: put(name, name), before: Buffer.from('a'), after: Buffer.from('new') };
    });
    expect(() => replaceFiles(replacements)).toThrow(
      'Nothing was written: b has just been edited.',
    );
    expect(fs.readdirSync(root).map(read)).toEqual(['a', 'b']);
  });
});
