import { describe, expect, test, vi } from 'vitest';
import * as real from '../index';
import * as off from '../off';

function timed({ createConsole }) {
  let now = 0;
  const con = createConsole({ frames: 'manual', now: () => now });
  function pass(...seconds) {
    for (const length of seconds) {
      now += length * 1000;
      con.tick();
    }
  }
  return { con, pass, scope: con.scope() };
}

describe.each([
  ['the real build', real],
  ['the off build', off],
])('in %s', (_, tilde) => {
  test("a scope's timers call their functions until it ends", () => {
    const { scope, pass } = timed(tilde);
    const calls = [];
    scope.after(1, () => calls.push('once'));
    scope.every(1, () => calls.push('each'));
    scope.after(1, () => calls.push('disposed')).dispose();
    scope.scope().after(3, () => calls.push('late'));
    pass(0.5, 0.5, 1);
    scope.dispose();
    pass(1, 1);
    expect(calls).toEqual(['once', 'each', 'each']);
  });

  test('a function that throws is reported, and stops no timer', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { con, pass } = timed(tilde);
    let calls = 0;
    con.every(1, () => {
      throw new Error(`boom ${++calls}`);
    });
    pass(1, 1);
    expect(calls).toBe(2);
    expect(tilde === real ? con.log.text() : error.mock.calls.join()).toMatch(
      /timer failed.*boom 1/s,
    );
    error.mockRestore();
  });

  test('bad arguments are refused', () => {
    const { con } = timed(tilde);
    expect(() => con.after(NaN, 'echo')).toThrow('seconds must be a number from 0 up, not NaN');
    expect(() => con.every(1)).toThrow('statements or a function');
  });
});

test('a timer of statements is a job, which ends with its scope, as does a firing that waits', async () => {
  const { con, scope, pass } = timed(real);
  scope.every(2, 'echo tick');
  scope.after(2, 'wait 5; echo late');
  pass(0.5);
  expect((await con.execute('jobs')).output).toEqual([
    '1: every 2 "echo tick" (1.5 s left)',
    '2: after 2 "wait 5; echo late" (1.5 s left)',
  ]);
  con.log.clear();
  pass(1.5);
  scope.dispose();
  pass(1, 1, 1, 1, 1, 1);
  expect(con.log.text()).toMatch(/^[^\n]*tick\n?$/);
  expect((await con.execute('jobs')).output).toEqual(['No jobs.']);
});

test('the off build says that it runs no statements', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  timed(off).scope.after(1, 'echo hi').dispose();
  expect(warn.mock.calls).toEqual([[expect.stringContaining('it has no statements')]]);
  warn.mockRestore();
});
