import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { entries, logged, SEEDED } from '../../test/setup';
import { createConsole, FCVAR, memoryFiles, t } from '../index';
import { scrub } from './scrub';

const SECRET = 'hunter2-correct-horse';
const PROTECTED = { flags: FCVAR.PROTECTED };

/** `seen` gives all that a console has shown or given out. */
function setup() {
  const files = memoryFiles();
  const con = createConsole({ files });
  const heard = [];
  for (const name of ['beforeCommand', 'command', 'change', 'file', 'audit'])
    con.on(name, (event) => heard.push(event));
  con.cvar('password', '', PROTECTED);
  async function seen(...lines) {
    for (const line of [...lines, 'differences; host_writeconfig'])
      heard.push(await con.submit(line));
    return JSON.stringify([
      heard,
      entries(con),
      con.history.entries,
      con.list(),
      con.watches(),
      con.saveState(),
      con.valuesWith(FCVAR.ARCHIVE),
      ['next', 'nextmap '].map((text) => con.complete(text)),
      files.read('config.cfg'),
    ]);
  }
  return { con, seen };
}

describe("a PROTECTED command's argument", () => {
  test.each([
    ['a parser that throws', ({ argv }) => JSON.parse(argv[0])],
    ['a rejection', ({ argv }) => Promise.reject(new Error(`no user ${argv[0].toUpperCase()}`))],
    ['a thrown object', ({ argv }) => Promise.reject({ token: argv[0] })],
    ['out.error', (out) => out.error('cannot reach /in?t=%s', encodeURIComponent(out.raw))],
    ['a returned value', ({ argv }) => ({ long: 'x'.repeat(150), argv })],
    ['a nested statement', (out) => out.execute(`${out.raw}; echo ${out.raw}; wait ${out.raw}`)],
  ])('is not shown by %s', async (_, run) => {
    const { con, seen } = setup();
    con.command('login', { ...PROTECTED, run: (_, out) => run(out) });
    const all = await seen(`login ${SECRET}`);
    expect(all).not.toMatch(/hunter|horse/i);
    expect(JSON.stringify(con.log.at(1))).toContain('***');
  });

  test('costs no message that does not quote it', async () => {
    const { con } = setup();
    con.command('login', { ...PROTECTED, run: () => Promise.reject(new Error('no such user')) });
    expect((await con.execute(`login u ${SECRET}`)).errors).toEqual(['login failed: no such user']);
  });

  test.each(['login user pa;ss', '/LOGIN user pa //ss', 'bind k "login user pa;ss"'])(
    'is masked to the end of a raw line: %s',
    async (line) => {
      const { con, seen } = setup();
      con.command('login', { ...PROTECTED, rawLine: true, run() {} });
      expect(await seen(line)).not.toMatch(/user pa|[;/]ss/);
      expect(logged(con)[0]).toMatch(/login \*\*\*"?$/i);
    },
  );
});

test("a PROTECTED cvar's value is not shown by a listener or a setter that throws", async () => {
  const { con, seen } = setup();
  con.cvar('token', '', { ...PROTECTED, onChange: (value) => JSON.parse(value) });
  const account = {
    get key() {
      return '';
    },
    set key(value) {
      throw new Error(`bad key ${value}`);
    },
  };
  con.expose('key', account, 'key', PROTECTED);
  expect(await seen(`token ${SECRET}`, `key ${SECRET}`)).not.toMatch(/hunter/);
  expect(logged(con, 'error')).toHaveLength(2);
});

describe("a game's string cvar", () => {
  const line = `nextmap "password ${SECRET}; echo"`;

  test.each([
    ['plain', {}],
    ['saved and announced', { flags: FCVAR.ARCHIVE | FCVAR.NOTIFY }],
    ['latched', { flags: FCVAR.ARCHIVE | FCVAR.LATCH }],
    ['refusing', { validate: () => false }],
    ['custom', { flags: FCVAR.ARCHIVE, type: t.custom({ parse: String }) }],
  ])('that is %s does not show a secret statement', async (_, options) => {
    const { con, seen } = setup();
    con.cvar('nextmap', '', options);
    expect(await seen(line, 'nextmap', 'watch nextmap')).not.toMatch(/hunter/);
  });

  test('still runs it, and keeps it through loadState', async () => {
    const { con } = setup();
    con.cvar('nextmap', '', { flags: FCVAR.ARCHIVE });
    await con.execute(line);
    con.loadState(con.saveState());
    await con.execute('vstr nextmap');
    expect([con.find('nextmap').value, con.cvar('password', '').value]).toEqual([
      'password ***; echo',
      SECRET,
    ]);
  });

  test('may speak of a secret name in prose', async () => {
    const { con } = setup();
    con.cvar('motd', '', { flags: FCVAR.ARCHIVE }).set('No password needed');
    expect([con.find('motd').value, con.saveState().cvars]).toEqual([
      'No password needed',
      { motd: 'No password needed' },
    ]);
  });
});

test('scrubbing leaves no long stretch of a secret, and all of a text that has none', () => {
  const secret = fc.string({ unit: fc.constantFrom(...'abcdef/"é'), minLength: 6 });
  const prose = fc.string({ unit: fc.constantFrom(...'xyz ,.') });
  fc.assert(
    fc.property(secret, prose, prose, fc.nat(), (hidden, before, after, cut) => {
      const part = hidden.slice(cut % (hidden.length - 5));
      expect(scrub(before + part + after, [hidden])).toMatch(/^[xyz ,.]*(\*\*\*)+[xyz ,.]*$/);
      expect(scrub(before + after, [hidden])).toBe(before + after);
    }),
    SEEDED,
  );
});

describe('a peer learns no secret', () => {
  const staffOf = (con) => con.guest({ access: 'support', name: 'staff' });

  test("from a command's usage", () => {
    const con = createConsole();
    con.command('login', { ...PROTECTED, args: { key: t.string({ default: SECRET }) }, run() {} });
    expect(staffOf(con).find('login').usage).toBe('[key]');
  });

  test('from whether a guess leaves a step to undo', async () => {
    const con = createConsole();
    con.cvar('password', '', PROTECTED);
    con.cvar('nextmap', `password ${SECRET}`);
    const guess = (word) => staffOf(con).execute(`nextmap "password ${word}"; undo`);
    expect(await guess(SECRET)).toEqual(await guess('wrong'));
  });

  test.each([
    'inc code 5000',
    'dec code 5000',
    'incrementvar code 0 1e9 5000',
    'multvar code 0 1e9 2',
  ])('from whether %s meets a bound', async (text) => {
    const [low, high] = [1234, 8765].map((code) => {
      const con = createConsole();
      con.cvar('code', code, { ...PROTECTED, min: 0, max: 9999 });
      return staffOf(con).execute(text);
    });
    expect(await low).toEqual(await high);
  });
});

test('a command that cannot tell whether its target is PROTECTED has its value masked', async () => {
  const con = createConsole();
  con.cvar('rcon', '', { flags: FCVAR.PROTECTED });
  con.command('poke', { isProtectedTarget: (target) => JSON.parse(target), run() {} });
  for (const line of ['poke false open', 'poke true hunter2', 'poke ? hunter2'])
    await con.submit(line);
  expect(con.history.entries).toEqual(['poke false open']);
  expect(con.log.text()).toContain('] poke ? ***');
});
