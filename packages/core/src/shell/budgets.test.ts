import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { logged, manual } from '../../test/setup';
import { createConsole, FCVAR } from '../index';

const OPEN = { flags: FCVAR.RELEASE };

function withNames(count, help) {
  const con = createConsole();
  for (let index = 0; index < count; index++)
    con.cvar(`setting_${index}`, 0, { flags: FCVAR.ARCHIVE, help });
  return con;
}

describe("a job's output", () => {
  test('ends a loop of listings long before the limit on nesting', async () => {
    const con = withNames(5000, 'Some words about what this setting does');
    const { output, errors } = await con.execute('alias a "cvarlist; a"; a');
    expect(errors).toEqual(['Stopped: more than 16 MB of output without a "wait".']);
    expect(output.length).toBeLessThan(5000 * 32);
  });

  test('may be of any length in one statement, and starts afresh at a wait', async () => {
    const { con, frames } = manual();
    const line = 'x'.repeat(60_000);
    con.command('dump', {
      run: (_, out) => Array.from({ length: 400 }, () => out.info(line)).length,
    });
    const job = con.execute('dump; dump; dump; wait; dump; dump; dump; wait; echo done');
    frames(2);
    const { ok, output } = await job;
    expect([ok, output.at(-1)]).toEqual([true, 'done']);
    expect(output.join('').length).toBeLessThan(2.1 * 2 ** 20);
  });

  test("stops a player's line as it prints, and nobody else", async () => {
    const con = withNames(300, 'help '.repeat(400));
    con.cvar('name', '', { flags: FCVAR.ARCHIVE });
    let printed = 0;
    const print = ({ text }) => void (printed += text.length);
    const player = con.guest({ access: 'player', name: 'ann', print });
    const { errors } = await player.execute(
      `name "${'list_all;'.repeat(108)}vstr name"; vstr name`,
    );
    expect(errors).toEqual([expect.stringMatching(/^Stopped: your commands/)]);
    expect(printed).toBeLessThan(10 * 2 ** 20);
    expect((await con.guest({ access: 'player', name: 'bea' }).execute('list_all')).ok).toBe(true);
  });

  test("stops a player inside one command of the game's, whose signal is aborted", async () => {
    const con = createConsole();
    const line = 'x'.repeat(1000);
    con.command('spam', {
      ...OPEN,
      run(_, out) {
        while (!out.signal.aborted) out.info(line);
        out.info('late');
      },
    });
    const { output, errors } = await con.guest({ access: 'player', name: 'ann' }).execute('spam');
    expect([output.at(-1), errors]).toEqual([line, ['Stopped: your commands printed too much.']]);
  });
});

describe("a peer's time", () => {
  /** `work <ms>` takes that long on a clock that moves for nothing else. */
  function setup(access) {
    const clock = { now: 0, worked: 0 };
    const spy = vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
    onTestFinished(() => spy.mockRestore());
    const { con, frames } = manual();
    function work(_, out) {
      clock.now += Number(out.argv[0]);
      clock.worked += Number(out.argv[0]);
    }
    con.command('work', { ...OPEN, run: work });
    con.command('nested', { ...OPEN, run: (_, out) => out.execute(out.raw) });
    con.command('later', { ...OPEN, run: async () => {} });
    return { con, frames, clock, peer: con.guest({ access, name: 'ann' }) };
  }
  const TOO_SLOW = "Stopped: your commands took too much of the server's time.";

  test.each(['work 100;', 'nested nested work 100;', 'later; work 100;'])(
    'runs out in the middle of a line of %j',
    async (text) => {
      const { peer, clock } = setup('player');
      expect((await peer.execute(text.repeat(50))).errors).toEqual([TOO_SLOW]);
      expect(clock.worked).toBeGreaterThanOrEqual(1000);
      expect(clock.worked).toBeLessThanOrEqual(1400);
    },
  );

  test('is shared by its jobs, and comes back', async () => {
    const { peer, clock } = setup('player');
    for (let job = 0; job < 50; job++) await peer.execute('work 100');
    expect(clock.worked).toBeLessThanOrEqual(1400);
    clock.now += 1000;
    expect((await peer.execute('work 100')).ok).toBe(true);
  });

  test.each(['every 0 work 100', 'alias a "work 100; wait; a"; a'])(
    'is not renewed by %j',
    (text) => {
      const { con, peer, frames } = setup('support');
      peer.execute(text);
      frames(300);
      expect(logged(con, 'error')).toEqual([TOO_SLOW]);
    },
  );

  test("lets staff run the game's slow commands, and is not asked of the local user", async () => {
    const { con, peer } = setup('support');
    expect((await peer.execute('work 60000; work 60000; echo done')).output).toEqual(['done']);
    expect((await con.execute('work 900;'.repeat(100))).ok).toBe(true);
  });
});
