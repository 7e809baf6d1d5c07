import { describe, expect, test, vi } from 'vitest';
import { logged, manual, record } from '../../test/setup';
import { createConsole, memoryFiles } from '../index';

describe('aliases', () => {
  test('resolve when called, may redefine themselves, and may do nothing', async () => {
    const con = createConsole();
    const { output } = await con.execute(
      'alias flip a; alias a "echo A; alias flip b"; alias b "echo B; alias flip"; FLIP; flip; flip',
    );
    expect(output).toEqual(['A', 'B']);
  });

  test('never shadow a name, and wake when it goes', async () => {
    const con = createConsole();
    const command = con.command('go', { run: () => 'host' });
    expect((await con.execute('alias go echo alias; go')).output).toEqual([
      'go is a command, so its alias lies dormant.',
      'host',
    ]);
    command.dispose();
    expect((await con.execute('go; alias; unalias go; alias')).output).toEqual([
      'alias',
      'go = "echo alias"',
      'No aliases.',
    ]);
  });
});

describe('loop guards', () => {
  const chain = Array.from(
    { length: 40 },
    (_, level) => `alias a${level} "a${level + 1};a${level + 1}"`,
  ).join(';');

  test.each([
    ['alias a "a;a"; a', /256 levels/],
    ['alias a a; a', /256 levels/],
    ['set v "vstr v; vstr v"; vstr v', /256 levels/],
    ['exec self', /256 levels/],
    ['nested', /256 levels/],
    ['fresh', /256 levels/],
    ['alias a "later; a; a"; a', /256 levels/],
    [`${chain}; alias a40; a0`, /1,000,000 statements/],
  ])('%s ends in one error', async (text, message) => {
    const con = createConsole({ files: memoryFiles({ 'self.cfg': 'exec self\nexec self' }) });
    con.command('nested', { run: (_, out) => void [out.execute('nested'), out.execute('nested')] });
    con.command('fresh', { run: () => void [con.execute('fresh'), con.execute('fresh')] });
    con.command('later', { async run() {} });
    const result = await con.execute(`${text}; echo never`);
    expect(result).toEqual({ ok: false, output: [], errors: [expect.stringMatching(message)] });
    expect(logged(con)).toHaveLength(1);
    expect((await con.execute('echo fine')).ok).toBe(true);
  });

  test('timers that multiply end in one error', async () => {
    const { con, frames } = manual();
    await con.execute('every 100 echo bystander');
    await con.execute('alias a "after 0 a; after 0 a"; a');
    frames(30);
    expect(logged(con, 'error')).toEqual([expect.stringMatching(/1000 timers/)]);
    expect((await con.execute('jobs')).output).toEqual([
      expect.stringMatching(/^1: every 100 "echo bystander" \([\d.]+ s left\)$/),
    ]);
  });

  test('a repeating timer whose body runs away is ended with it', async () => {
    const { con, frames } = manual();
    await con.execute('alias a a; every 0 a');
    frames(5);
    expect(logged(con, 'error')).toHaveLength(1);
  });

  test('a loop with a wait runs until it is cancelled, and keeps a bounded result', async () => {
    const { con, frames } = manual();
    const calls = record(con, 'step');
    const job = con.execute('alias loop "step; echo x; wait; loop; // again"; loop');
    frames(30_000);
    await con.execute('cancel');
    frames(5);
    const result = await job;
    expect([calls.length, result.errors, result.output.length]).toEqual([
      30_001,
      ['Cancelled.'],
      10_001,
    ]);
  });
});

describe('time', () => {
  test('wait holds its whole job, and other jobs go on', async () => {
    const { con, frames } = manual();
    const calls = record(con, 'a', 'b', 'c');
    con.execute('alias pause "wait 2"; a; pause; b');
    con.execute('c');
    frames();
    expect(calls).toEqual(['a', 'c']);
    frames();
    expect(calls).toEqual(['a', 'c', 'b']);
  });

  test('after fires once, every repeats without a burst, and cancel takes an id', async () => {
    const { con, frames } = manual();
    const calls = record(con, 'once', 'again');
    await con.execute('after 0.25 once; every 0.2 again');
    frames(4);
    expect(calls).toEqual(['again', 'once', 'again']);
    frames(1, 10_000);
    expect((await con.execute('jobs; cancel 2; cancel 2')).errors).toEqual([
      expect.stringContaining('no job "2"'),
    ]);
    frames(10);
    expect(calls).toHaveLength(4);
  });

  test('frames come by themselves unless they are manual', async () => {
    expect((await createConsole().execute('wait 2; echo done')).output).toEqual(['done']);
  });
});

describe('async commands and out.execute', () => {
  test('the next statement waits for an async command', async () => {
    const con = createConsole();
    con.command('load', { run: () => new Promise((resolve) => setTimeout(resolve, 5, 'loaded')) });
    expect((await con.execute('load; echo next')).output).toEqual(['loaded', 'next']);
  });

  test.each(['cancel', 'signal'])(
    '%s aborts a command that never ends, and drops the rest',
    async (how) => {
      const con = createConsole();
      const aborted = vi.fn();
      con.command('hang', {
        run: (_, out) => new Promise(() => out.signal.addEventListener('abort', aborted)),
      });
      const controller = new AbortController();
      const job = con.execute('hang; echo never', { signal: controller.signal });
      if (how === 'cancel') con.execute('cancel');
      else controller.abort();
      expect(await job).toEqual({ ok: false, output: [], errors: ['Cancelled.'] });
      expect([aborted.mock.calls.length, (await con.execute('jobs')).output]).toEqual([
        1,
        ['No jobs.'],
      ]);
    },
  );

  test('what out.execute starts ends before the next statement, awaited or not', async () => {
    const { con, frames } = manual();
    con.command('loose', { run: (_, out) => void out.execute('wait; echo inner') });
    con.command('awaits', { run: async (_, out) => (await out.execute('echo x')).output.length });
    const job = con.execute('loose; awaits; echo outer');
    frames();
    expect((await job).output).toEqual(['inner', 'x', '1', 'outer']);
  });

  test('an out that is kept runs later as a job of its own', async () => {
    const con = createConsole();
    let kept;
    con.command('keep', { run: (_, out) => void (kept = out) });
    const first = await con.execute('keep');
    expect([(await kept.execute('echo late')).output, first.output]).toEqual([['late'], []]);
  });
});

test('a simulation is driven headless through execute, tick and emitted events', async () => {
  const { con, frames } = manual();
  const gravity = con.cvar('gravity', 10);
  const ball = { height: 0, speed: 0 };
  con.command('drop', {
    run: (_, out) => void Object.assign(ball, { height: Number(out.argv[0]), speed: 0 }),
  });
  con.command('report', { run: (_, out) => out.emit('height', ball.height) });
  const heights = [];
  con.on('emit', ({ data }) => heights.push(data));
  const job = con.execute('drop 100; wait 2; report; gravity 0; drop 50; wait 2; report');
  for (let frame = 0; frame < 4; frame++) {
    ball.height -= ball.speed += gravity.value;
    frames();
  }
  expect([(await job).ok, heights]).toEqual([true, [70, 50]]);
});

test("a command that returns its out.execute prints only the statements' output", async () => {
  const { con } = manual();
  con.command('plain', { run: (_, out) => out.execute('echo a') });
  con.command('awaited', { run: async (_, out) => await out.execute('echo b') });
  expect((await con.execute('plain; awaited')).output).toEqual(['a', 'b']);
});

test('a thrown object is shown, since it has no message', async () => {
  const { con } = manual();
  con.command('load', { run: () => Promise.reject({ status: 503 }) });
  expect((await con.execute('load')).errors).toEqual(['load failed: {status: 503}']);
});

test("a timer's quoted arguments stay whole", () => {
  const { con, frames } = manual();
  const seen = [];
  con.command('give', { run: (_, out) => void seen.push(out.argv) });
  con.execute('after 0 give "big sword" "a;give b"; after 0 "give c;" "give d"');
  frames();
  expect(seen).toEqual([['big sword', 'a;give b'], ['c'], ['d']]);
});

test.each([
  ['returned', (out) => out.execute('nope')],
  ['ignored', (out) => void out.execute('nope')],
  ['awaited', async (out) => void (await out.execute('nope'))],
  ['left waiting', (out) => void out.execute('wait; nope')],
])('a failed out.execute that is %s fails the result and the event alike', async (_, run) => {
  const { con, frames } = manual();
  const events = [];
  con.command('outer', { run: (_, out) => run(out) });
  con.on('command', ({ name, ok, error }) => name !== 'wait' && events.push([name, ok, error]));
  const job = con.execute('outer; echo');
  frames();
  const { ok, errors } = await job;
  expect([ok, errors.length, events]).toEqual([
    false,
    1,
    [
      ['nope', false, errors[0]],
      ['outer', false, errors[0]],
      ['echo', true, undefined],
    ],
  ]);
});
