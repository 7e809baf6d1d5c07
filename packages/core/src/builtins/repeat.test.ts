import { expect, test } from 'vitest';
import { logged, manual, record } from '../../test/setup';
import { FCVAR } from '../index';

function setup(...lines) {
  const { con, frames } = manual();
  const calls = record(con, 'x');
  con.cvar('password', '', { flags: FCVAR.PROTECTED });
  for (const line of lines) con.submit(line);
  function tap() {
    con.binds.press('r');
    con.binds.release('r');
  }
  return { con, frames, calls, tap };
}

test('a key repeats the newest line, and leaves the history as it is', () => {
  const { con, calls, tap } = setup('x 1', '/x 2', 'bind r repeat_last');
  tap();
  tap();
  expect([calls, con.history.entries.length]).toEqual([['x 1', 'x 2', 'x 2', 'x 2'], 3]);
});

test('it never repeats itself, even through an alias', () => {
  const lines = ['alias r repeat_last; bind r r', 'x', 'repeat_last; repeat_last', 'r'];
  const { con, calls, tap } = setup(...lines);
  tap();
  expect([calls.length, logged(con, 'error')]).toEqual([5, []]);
});

test('what follows it waits for the line', () => {
  const { con, calls, frames } = setup('wait; x 1');
  con.execute('repeat_last; x 2');
  frames();
  expect(calls).toEqual(['x 1', 'x 1', 'x 2']);
});

test('a line with a secret is not kept, so it is not repeated', async () => {
  const { con } = setup('password hunter2');
  expect((await con.execute('repeat_last')).errors).toEqual(['The history has no line to repeat.']);
});

test('a line goes to the interpreter, unless it starts with a slash', async () => {
  const { con, calls } = setup();
  con.setInterpreter(async (code) => `evaluated ${code}`);
  await con.submit('a; b');
  expect((await con.submit('/repeat_last')).output).toEqual(['evaluated a; b']);
  await con.submit('/x');
  await con.execute('repeat_last');
  expect(calls).toEqual(['x', 'x']);
});
