import xterm from '@xterm/headless';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../test/setup';
import { createConsole } from '../index';

const con = createConsole();

function entry(...args) {
  con.log.info(...args);
  return con.log.at(-1);
}

test.each([
  ['\x1b[31merror\x1b(B\x1b[m: bad', 'error: bad'],
  ['\x1b=\x1b>\x1b#5\x1b%G\x1b$)Ca\x1bMb', 'ab'],
  ['\x1b]0;title\x07a\x1b]8;;https://example.com\x1b\\link\x1b]8;;\x1b\\', 'alink'],
  ['a\x1bPq#0\n~~\x1b\\b\x1b_Gi=1\x1b\\c\x1b^x\x9cd', 'abcd'],
  ['\x9b31ma\x9d0;title\x9cb\x80\x85c', 'ab\nc'],
  ['a\x07\0\x7f\x0e\x0fb', 'ab'],
  ['a\x1b', 'a'],
  ['a\x1b[38;5', 'a'],
  ['a\x1b[3\x1b[32mb', 'ab'],
  ['a\x1b]0;never ended\nb', 'a\nb'],
  ['\x1b[?25la\x1b[>4;2m\x1b[2 qb\x1b[?25h', 'ab'],
  ['get 10%\rget 100%', 'get 100%'],
  ['loading\rok', 'okading'],
  ['loading\r\x1b[Kok', 'ok'],
  ['loading\x1b[2K\x1b[1Gok', 'ok'],
  ['loading\x1b[2K', ''],
  ['done\r', 'done'],
  ['a\r\nb\r\r\nc\fd', 'a\nb\nc\nd'],
  ['wait |\b/\b-\b\b\b\b\b\b\b\bW', 'Wait -'],
  ['name\x1b[9Gok', 'name    ok'],
  ['a\tb\rc', 'c\tb'],
  ['a 1%\nb 1%\n\x1b[2Aa 9%\nb 9%\n', 'a 9%\nb 9%\n'],
  ['at \x1b71%\x1b899%', 'at 99%'],
  ['one\x1b[2J\x1b[H\x1bc two', 'one two'],
  ['😀😀\rab', 'ab😀'],
  ['e\u0301e\u0301\rx', 'xe\u0301'],
])('%j reads %j', (coded, text) => {
  expect(entry(coded).text).toBe(text);
});

test.each([
  ['32m\x1b[58;5;41', { color: 2 }],
  ['58;2;1;3;4;31', { color: 1 }],
  ['58:2::1:3:4', undefined],
  ['38:2::1:2:3', { color: 'rgb(1,2,3)' }],
  ['38:2:1:2:3;1', { color: 'rgb(1,2,3)', bold: true }],
  ['48:5:9', { background: 9 }],
  ['38;5;999', undefined],
  ['38;2;1', undefined],
  ['4:3', { underline: true }],
  ['4;4:0', undefined],
  ['2;9', { dim: true, strike: true }],
  ['1;2;7;9;22;27;29', undefined],
  ['7', { color: 0, background: 7 }],
  ['7;31;44', { color: 4, background: 1 }],
  ['>4;1', undefined],
])('the codes %j give %j', (codes, style) => {
  expect(entry(`\x1b[${codes}mok`).spans).toEqual(style && [{ from: 0, to: 2, ...style }]);
});

test('a specifier may stand inside a sequence', () => {
  expect(entry('\x1b[%dm%s', 31, 'no')).toMatchObject({ text: 'no', spans: [{ color: 1 }] });
});

test('a detail and a channel show no control characters either', () => {
  con.log.write({ text: 'a', channel: '\x1b[36mvite\x1b[0m', detail: '1%\r\x1b[1m2%' });
  expect(con.log.at(-1)).toMatchObject({ channel: 'vite', detail: '2%' });
});

test('a submitted line cannot write over its own echo', async () => {
  const other = createConsole();
  await other.submit('sv_cheats 1\recho \x1b[2K');
  expect(other.log.at(0).text).toBe('] sv_cheats 1\necho \\u001b[2K');
});

test.each(['\x1b[99999999999Cx\n', 'x\x1b[99999G\x1b[1K', '\x9d\n', '\r', '\x1b[;', '\b\u0301'])(
  'a long run of %j gives one bounded entry',
  (piece) => {
    expect(entry(piece.repeat(2 ** 18 / piece.length)).text.length).toBeLessThanOrEqual(2 ** 16);
  },
);

const joined = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map((all) => all.join(''));

test('any text comes out without controls, and is the same when written again', async () => {
  const quake = createConsole();
  await quake.execute('con_quakecolors 1');
  const characters = [...'\x1b\x1b[[]P\\(;:^^137mKGa \t\n\r\b\0\x07\x18\x7f\x9b\x9c\x9d😀\u0301'];
  const property = fc.property(joined(characters), fc.constantFrom(con, quake), (text, { log }) => {
    log.write({ text, kind: 'output' });
    const first = log.at(-1);
    expect(first.text).not.toMatch(/[^\P{Cc}\t\n]/u);
    log.write(first);
    expect(log.at(-1)).toEqual({ ...first, id: first.id + 1 });
  });
  fc.assert(property, { ...SEEDED, numRuns: 2000 });
});

const ORACLE_PIECES = [
  ...['a', 'bc', 'defgh', ' ', '日本', '\r', '\b', '\n', '\r\n', '\x07', '\0', '\x7f', '\x1b(B'],
  ...['\x1b]0;t\x07', '\x9d0;t\x9c', '\x1bPzq\x1b\\', '\x1b_x\x1b\\', '\x1b[?25l', '\x1b[3\x18'],
  ...['K', '1K', '2K\r', '2K\x1b[3G', 'G', '7G', '2C', '3D', 'A', 'F', 'J'].map(
    (end) => `\x1b[${end}`,
  ),
  ...[
    '',
    '1',
    '2',
    '3',
    '4',
    '4:3',
    '4:0',
    '9',
    '22',
    '23',
    '24',
    '29',
    '31',
    '92',
    '39',
    '44',
    '49',
  ]
    .concat('38;5;3', '38:5:4', '38;2;1;3;4', '48:2::9:4:1', '58;5;41', '58:2::1:2:3')
    .map((codes) => `\x9b${codes}m`),
];

function colorInXterm(value, isRgb) {
  if (isRgb) return `rgb(${value >> 16},${(value >> 8) & 255},${value & 255})`;
  return value < 0 ? undefined : value;
}

const styleInXterm = (cell) => ({
  color: colorInXterm(cell.getFgColor(), cell.isFgRGB()),
  background: colorInXterm(cell.getBgColor(), cell.isBgRGB()),
  bold: !!cell.isBold() || undefined,
  dim: !!cell.isDim() || undefined,
  italic: !!cell.isItalic() || undefined,
  underline: !!cell.isUnderline() || undefined,
  strike: !!cell.isStrikethrough() || undefined,
});

test('text and styles agree with xterm.js', async () => {
  const size = { cols: 160, rows: 32 };
  const terminal = new xterm.Terminal({
    ...size,
    convertEol: true,
    logLevel: 'off',
    allowProposedApi: true,
  });
  const trimmed = (text) => text.replace(/ +$/gm, '').trimEnd();
  const property = fc.asyncProperty(joined(ORACLE_PIECES), async (coded) => {
    await new Promise((done) => terminal.write(`\x1bc${coded}`, done));
    const rows = Array.from({ length: size.rows }, (_, row) => terminal.buffer.active.getLine(row));
    const { text, spans = [] } = entry(coded);
    expect(trimmed(text)).toBe(trimmed(rows.map((row) => row.translateToString()).join('\n')));

    const cells = rows.flatMap((row) =>
      Array.from({ length: size.cols }, (_, x) => row.getCell(x)),
    );
    const styles = [...text.matchAll(/\S/g)].map(({ index }) => {
      const span = spans.find(({ from, to }) => from <= index && index < to);
      return { ...span, from: undefined, to: undefined };
    });
    expect(styles).toEqual(cells.filter((cell) => cell.getChars().trim()).map(styleInXterm));
  });
  await fc.assert(property, SEEDED);
});
