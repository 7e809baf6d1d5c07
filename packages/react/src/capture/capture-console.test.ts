import { createConsole } from '@tilde-console/core';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { safeAddress } from './address';
import { captureConsole } from './capture-console';

const STANDARD = `assert clear count countReset debug dir dirxml error group groupCollapsed groupEnd
  info log table time timeEnd timeLog trace warn`.split(/\s+/);

let originals;
let stop;
beforeEach(() => {
  originals = Object.fromEntries(STANDARD.map((name) => [name, vi.fn()]));
  vi.stubGlobal('console', { ...originals });
});
afterEach(() => {
  stop?.();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

function start(options) {
  const { log } = createConsole();
  stop = captureConsole({ log }, options);
  const entries = () => Array.from({ length: log.size }, (_, index) => log.at(index));
  const lines = () => entries().map(({ depth = 0, text }) => '>'.repeat(depth) + text);
  return { log, entries, lines };
}

test('every method of the standard is wrapped, still reaches the browser, and is put back', () => {
  start();
  for (const name of STANDARD) {
    expect(console[name]).not.toBe(originals[name]);
    console[name]('a', 1);
    expect(originals[name].mock.calls).toEqual([['a', 1]]);
  }
  stop();
  expect({ ...console }).toEqual(originals);
});

test('the methods of other levels are left alone', () => {
  start({ levels: ['error'] });
  expect(STANDARD.filter((name) => console[name] !== originals[name])).toEqual(['assert', 'error']);
});

test('counts and timers follow the standard', () => {
  const { lines } = start();
  const now = vi.spyOn(performance, 'now').mockReturnValue(100);
  console.count();
  console.count(undefined);
  console.countReset();
  console.count('default');
  console.countReset('other');
  console.time('%d');
  console.time('%d');
  now.mockReturnValue(112.5);
  console.timeLog('%d', 'half', 1);
  console.timeEnd('%d', 'ignored');
  console.timeEnd('%d');
  console.log();
  expect(lines()).toEqual([
    'default: 1',
    'default: 2',
    'default: 1',
    'Count "other" does not exist.',
    'Timer "%d" already exists.',
    '%d: 12.5 ms half 1',
    '%d: 12.5 ms',
    'Timer "%d" does not exist.',
  ]);
});

test('groups nest, and clear ends them but keeps the log', () => {
  const { lines, entries } = start();
  console.groupEnd();
  console.group('level %d', 2);
  console.groupCollapsed();
  console.dir({ a: 1 }, { depth: 0 });
  console.groupEnd();
  console.table([{ hp: 10, name: 'drone' }], ['hp']);
  console.clear();
  expect(lines()).toEqual([
    'level 2',
    '>console.group',
    '>>{a: 1}',
    '>#  hp',
    '>0  10',
    expect.stringMatching(/^console.clear\(\) was called/),
  ]);
  expect(entries().slice(0, 2)).toMatchObject([{ group: 'open' }, { group: 'collapsed' }]);
});

test("a trace's first frame is its caller's", () => {
  const { lines } = start();
  (function jump() {
    console.trace('at %d', 3);
  })();
  expect(lines()[0]).toMatch(/^at 3 \n +at jump /);
});

test.each([
  [['%s'], '%s'],
  [['50%c, 100%%'], '50%c, 100%%'],
  [['%d%% of %d', 3], '3% of %d'],
  [[7, '%s'], '7 %s'],
])('the frames of trace(...%j) fill no specifier', (args, label) => {
  const { lines } = start();
  console.trace(...args);
  expect(lines()[0].split(/ \n +at /)[0]).toBe(label);
});

test("a wrapper of someone else's is kept, and ours under it only passes calls on", async () => {
  vi.stubGlobal('fetch', async () => ({ status: 500 }));
  const { lines } = start({ network: true });
  const ours = fetch;
  const theirs = (address) => ours(address);
  globalThis.fetch = theirs;
  stop();
  expect(fetch).toBe(theirs);
  expect(await fetch('http://game.test/a')).toEqual({ status: 500 });
  expect(lines()).toEqual([]);
});

test.each([
  ['at once', (send) => send(), () => 'log', 2],
  ['from a timer', (send) => setTimeout(send), () => 'log', 6],
  ['from a timer, each to a new address', (send) => setTimeout(send), (id) => id, 501],
])(
  'a sink that sends lines %s over a failing network settles',
  async (_, schedule, path, lines) => {
    vi.useFakeTimers();
    vi.stubGlobal('fetch', async () => ({ status: 503 }));
    const { log } = start({ network: true });
    const heard = [];
    log.addSink(({ text }) => {
      const address = `http://game.test/${path(heard.push(text))}`;
      schedule(() => fetch(address));
    });
    log.info('hello');
    await vi.runAllTimersAsync();
    vi.useRealTimers();
    expect(heard).toHaveLength(lines);
  },
);

test.each([
  ['https://ann:pw@game.test:8/a/b.json?key=1&bare#part', 'https://game.test:8/a/b.json?key=…&…'],
  ['data:image/png;base64,AAAA', 'data:image/png,…'],
  ['javascript:secret()', 'javascript:…'],
  ['http://[secret', '(an invalid address)'],
])('%s is logged as %s', (address, shown) => {
  expect(safeAddress(address)).toBe(shown);
});
