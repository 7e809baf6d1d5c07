import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createConsole, FCVAR } from '../index';
import { redact } from './redact';

test('a secret is masked whole, escaped or cut, and its single words are not', () => {
  const secret = 'correct "horse" battery';
  const query = new URLSearchParams({ p: secret });
  expect(redact(`a ${secret} b ${JSON.stringify(secret)} ${query}`, [secret])).toBe(
    'a *** b "***" p=***',
  );
  expect(redact(`${secret.slice(3, 17)}…`, [secret])).toBe('***…');
  expect(redact('the battery is correct: 0', [secret, '0', '', '   '])).toBe(
    'the battery is correct: 0',
  );
});

test('no secret, nor twelve characters of one, is left in any text', () => {
  const word = (minLength) =>
    fc.string({ unit: fc.constantFrom(...'abc'), minLength, maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(word(3), word(0), word(0), fc.nat(18), (secret, before, after, from) => {
      const text = redact(before + secret + after + secret.slice(from) + before, [secret]);
      for (let at = 0; at === 0 || at + 12 <= secret.length; at++)
        expect(text).not.toContain(secret.slice(at, at + 12));
    }),
    { seed: 15 },
  );
});

test('a console masks what a PROTECTED name holds, held or was given', async () => {
  const con = createConsole();
  const flags = FCVAR.PROTECTED;
  const token = con.cvar('token', 'first-key', { flags });
  token.set('second-key');
  token.set('third-key');
  token.dispose();
  const account = { key: 'shipped' };
  con.expose('key', account, 'key', { flags });
  account.key = 'written';
  con.command('login', { flags, run() {} });
  await con.execute('login hunter2');
  expect(con.redact('first-key second-key third-key shipped written hunter2 other')).toBe(
    '*** *** *** *** *** *** other',
  );
});
