import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { logged, manual, mapStorage, SEEDED } from '../../test/setup';
import { FCVAR, memoryFiles, quote } from '../index';

/** A development build that can be restarted, with one name for each level that a peer may lack. */
function machine(options = {}) {
  const storage = mapStorage();
  const ran = [];
  const effects = [];
  const world = { ran, storage, con: undefined, frames: undefined };
  world.restart = () => {
    world.con?.dispose();
    Object.assign(world, manual({ storage, ...options }));
    const { con } = world;
    con.cvar('nextmap', '', { flags: FCVAR.ARCHIVE });
    con.cvar('motd', '', { flags: FCVAR.ARCHIVE | FCVAR.LATCH | FCVAR.REPLICATED });
    con.command('kick', { run: () => void ran.push('kick') });
    con.command('dump', { flags: FCVAR.DEVELOPMENTONLY, run: () => void ran.push('dump') });
    con.addScriptVm('js', () => void ran.push('script'));
    con.cvar('sv_cheats', false, { onChange: () => ran.push('sv_cheats') });
    // As a recorder does: the changed cvars, then all that statements did, as one cfg.
    con.forTools.onEffect(({ text, byGame }) => text && !byGame && effects.push(text));
    con.toolScope().command('rerun', {
      run(_, out) {
        const lines = [
          ...con.forTools.cfg.changes(out).map(({ text }) => text),
          ...effects.splice(0),
        ];
        return void con.forTools.cfg.run({ name: 'rerun.cfg', text: lines.join('\n') }, out);
      },
    });
    con.start();
  };
  world.as = (access, text) => world.con.guest({ access, name: 'guest' }).execute(text);
  world.tap = (key) => {
    world.con.binds.press(key);
    world.con.binds.release(key);
  };
  world.restart();
  return world;
}

describe("what a peer's text defines has the peer's authority", () => {
  test('through a bind that rebinds its key', async () => {
    const { con, as, tap, ran } = machine();
    await as('support', 'bind w "bind w sv_cheats 1"');
    tap('w');
    tap('w');
    expect([ran, con.saveState().binds, logged(con, 'error')]).toEqual([
      [],
      {},
      ['sv_cheats needs cheat access. This text came from outside, with support access.'],
    ]);
  });

  test.each([
    ['an alias', 'alias go "alias go script x()"'],
    ['a cvar', 'alias go "set v script x(); alias go vstr v"'],
    ['a timer', 'alias go "after 0 alias go script x()"'],
    ['a wait', 'alias go "wait; alias go script x()"'],
    ['the ending of an action', 'alias +z; alias -z "alias go script x()"; bind z +z; alias go'],
  ])('through %s', async (_, text) => {
    const { con, as, ran, frames, tap } = machine();
    await as('support', text);
    for (let round = 0; round < 2; round++) {
      con.execute('go');
      tap('z');
      frames();
    }
    expect([ran, logged(con, 'error')[0]]).toEqual([[], expect.stringMatching(/^script needs/)]);
  });

  test('until a local user writes it again', async () => {
    const world = machine();
    await world.as('player', 'nextmap kick');
    await world.con.execute('nextmap kick');
    world.restart();
    await world.con.execute('vstr nextmap');
    expect([world.ran, world.con.saveState().authors]).toEqual([['kick'], undefined]);
  });
});

describe('after a restart', () => {
  test("a player's saved text is still a player's", async () => {
    const world = machine();
    await world.as('player', 'nextmap "sv_cheats 1; kick; bind w x; echo fine"');
    world.restart();
    expect([await world.con.execute('vstr nextmap'), world.ran]).toMatchObject([
      { output: ['fine'], errors: { length: 3 } },
      [],
    ]);
  });

  test("a cheat peer's alias and bind are saved, and reach no development name", async () => {
    const world = machine();
    await world.as('cheat', 'alias a "dump; kick"; bind k "dump; kick"; seta v "dump; kick"');
    world.restart();
    await world.con.execute('a; vstr v');
    world.tap('k');
    expect(world.ran).toEqual(['kick', 'kick', 'kick']);
  });

  test('saveState and loadState carry the author', async () => {
    const [from, to] = [machine(), machine()];
    await from.as('player', 'nextmap kick');
    to.con.loadState(JSON.stringify(from.con.saveState()));
    to.restart();
    expect([(await to.con.execute('vstr nextmap')).errors[0], to.ran]).toEqual([
      expect.stringMatching(/^kick needs support/),
      [],
    ]);
  });

  test('an author that cannot be read is a player', async () => {
    const { con, ran } = machine();
    con.loadState({ version: 1, aliases: { a: 'kick' }, authors: { 'aliases:a': 7 } });
    expect([(await con.execute('a')).ok, ran]).toEqual([false, []]);
  });

  test("another tab's own value does not inherit the author", async () => {
    const world = machine();
    const tab = manual({ storage: world.storage }).con;
    await world.as('player', 'nextmap x');
    world.con.flush();
    tab.cvar('nextmap', '', { flags: FCVAR.ARCHIVE }).set('kick');
    tab.flush();
    world.restart();
    await world.con.execute('vstr nextmap');
    expect(world.ran).toEqual(['kick']);
  });
});

describe('a written file', () => {
  test("names the author of a peer's value, and leaves local text as it is", async () => {
    const files = memoryFiles();
    const [from, to] = [machine({ files }), machine({ files })];
    await from.con.execute('alias mine kick');
    await from.as('player', 'nextmap dump');
    await from.con.execute('host_writeconfig');
    expect(files.read('config.cfg')).toMatch(/\n\/\/ tilde:author player\nnextmap dump\n$/);
    await to.con.execute(files.read('config.cfg').replaceAll('\n', '\r\n'));
    await to.con.execute('mine; vstr nextmap');
    expect([to.con.find('nextmap').value, to.ran]).toEqual(['dump', ['kick']]);
  });

  test('has no more authority than the peer who had it written', async () => {
    const files = memoryFiles();
    const from = machine({ files });
    await from.con.execute('alias mine "dump; kick"');
    await from.as('support', 'host_writeconfig autoexec');
    const to = machine({ files });
    await to.con.execute('mine');
    expect(to.ran).toEqual(['kick']);
  });

  test('is not run if it is a log', async () => {
    const { con, as, ran } = machine();
    await as('support', 'echo "x; dump"; condump start.rc');
    expect([(await con.execute('exec start.rc')).errors, ran]).toEqual([
      ['start.rc is a saved log, so it cannot be run.'],
      [],
    ]);
  });

  test('is not limited by a value that looks like a mark', async () => {
    const { con, ran } = machine();
    const mark = quote('\n// tilde:author player');
    await con.execute(`alias a ${mark}; alias b "// tilde:author player"; alias c dump`);
    await con.execute('host_writeconfig; unalias c; exec config; c');
    expect(ran).toEqual(['dump']);
  });
});

test("a peer's text that is run again from its effects is still the peer's", async () => {
  const { con, as, ran } = machine();
  await as('player', 'nextmap kick');
  await con.execute('dump; rerun; vstr nextmap');
  expect([ran, logged(con, 'error')]).toEqual([
    ['dump', 'dump'],
    [expect.stringMatching(/^kick needs support/)],
  ]);
});

test("a followed server's text is a remote player's", async () => {
  const { con, ran } = machine();
  con.force({ motd: 'kick; bind w sv_cheats 1; host_writeconfig; nextmap dump' });
  await con.execute('vstr motd');
  con.force({});
  await con.execute('vstr nextmap');
  expect([ran, con.binds.list(), logged(con, 'error').length]).toEqual([[], [], 4]);
});

test("a peer's text that a setter has tidied is still the peer's after a server's has hidden it", async () => {
  const { con, as, ran } = machine();
  const rules = new Proxy(
    { next: '' },
    { set: (held, key, text) => Reflect.set(held, key, text.trim()) },
  );
  con.expose('next', rules, 'next', { flags: FCVAR.ARCHIVE | FCVAR.REPLICATED });
  await as('player', 'next "kick "');
  con.force({ next: 'echo' });
  con.force({});
  await con.execute('vstr next');
  expect([rules.next, ran]).toEqual(['kick', []]);
});

test("repeat_last lends a peer none of the typist's authority", async () => {
  const { con, as, ran, tap } = machine();
  con.history.add('dump');
  await as('cheat', 'repeat_last; bind k repeat_last');
  tap('k');
  con.setInterpreter(() => void ran.push('script'));
  await as('support', 'repeat_last');
  await as('player', 'nextmap repeat_last');
  await con.execute('vstr nextmap');
  expect([ran, logged(con, 'error')]).toEqual([
    [],
    [/^Unknown/, /^Unknown/, /^script needs cheat/, /^repeat_last is not open/].map((start) =>
      expect.stringMatching(start),
    ),
  ]);
});

test('a watch shows for the peer who asked, and not for a player at the console', async () => {
  const { con } = manual({ build: 'release' });
  con.cvar('sv_gravity', 800);
  const [staff, player] = ['support', 'player'].map((access) =>
    con.guest({ access, name: access }),
  );
  await staff.execute('watch sv_gravity');
  expect([
    staff.watches(),
    con.watches(),
    player.watches(),
    con.complete('unwatch ').items,
  ]).toEqual([[{ name: 'sv_gravity', text: '800', samples: [] }], [], [], []]);
  expect([(await staff.execute('unwatch sv_gravity')).ok, staff.watches()]).toEqual([true, []]);
});

describe('any chain of definitions, files and restarts', () => {
  const GATED = {
    player: ['kick', 'sv_cheats 1', 'script x', 'dump'],
    server: ['kick', 'sv_cheats 1', 'script x', 'dump'],
    support: ['sv_cheats 1', 'script x', 'dump'],
    cheat: ['dump'],
  };
  const WRAPPERS = [
    (body) => `alias a ${quote(body)}`,
    (body) => `bind k ${quote(body)}`,
    (body) => `alias +z; alias -z ${quote(body)}; bind k +z`,
    (body) => `set v ${quote(body)}`,
    (body) => `seta v ${quote(body)}`,
    (body) => `nextmap ${quote(body)}`,
    (body) => `nextmap ${quote(body)}; vstr nextmap`,
    (body) => `motd ${quote(body)}`,
    (body) => `sets v ${quote(body)}`,
    (body) => `nextmap ${quote(body)}; bind k "+vstr motd nextmap"`,
    (body) => `after 0 ${quote(`${body};`)}`,
    (body) => `defer 0 ${quote(`${body};`)}`,
    (body) => `alias a ${quote(body)}; bind k repeat_last`,
    (body) => `${body}\nhost_writeconfig`,
    (body) => `${body}\nhost_writeconfig autoexec`,
    (body) => `exec config; ${body}`,
    (body) => `tilde.as cheat ${quote(body)}`,
    (body) => `tilde.drag nextmap ${quote(body)}`,
  ];
  /** What the developer, or the game, does next. */
  const EVENTS = {
    alias: ({ con }) => con.submit('a'),
    key: ({ tap }) => tap('k'),
    vstr: ({ con }) => con.execute('vstr v; vstr nextmap; vstr motd'),
    action: ({ con }) => con.execute('+vstr nextmap v; -vstr nextmap v; +vstr motd motd'),
    frame: ({ frames }) => frames(),
    latch: ({ con }) => con.applyLatched(),
    write: ({ con }) => con.execute('host_writeconfig'),
    exec: ({ con }) => con.execute('exec config'),
    defaults: ({ con }) => con.start({ defaults: 'a; vstr nextmap' }),
    register: ({ con }) => con.cvar('v', '', { flags: FCVAR.ARCHIVE }),
    undo: ({ con }) => con.execute('nextmap x; set v x; undo; undo'),
    preset: ({ con }) => con.execute('preset_save p; reset nextmap; preset p'),
    rerun: ({ con }) => con.execute('rerun'),
    load: ({ con }) => con.loadState(con.saveState()),
    restart: ({ restart }) => restart(),
  };
  const SET_OFF = ['latch', 'alias', 'key', 'vstr', 'frame'];

  const chain = fc.record({
    wrappers: fc.array(fc.constantFrom(...WRAPPERS), { minLength: 1, maxLength: 4 }),
    payload: fc.nat(),
    events: fc.array(fc.constantFrom(...Object.keys(EVENTS)), { maxLength: 8 }),
  });

  /** Plants the chain, sets it off as the developer, and gives the gated names that ran. */
  function play(author, { wrappers, payload, events }, gated) {
    const world = machine();
    const text = wrappers.reduce((body, wrap) => wrap(body), gated[payload % gated.length]);
    if (author === 'server') world.con.force({ motd: text });
    else world.as(author, text);
    for (const event of [...events, ...wrappers.flatMap(() => SET_OFF)]) EVENTS[event](world);
    world.con.dispose();
    return world.ran;
  }

  test.each(Object.keys(GATED))('by a %s runs nothing gated', (author) => {
    fc.assert(
      fc.property(chain, (links) => {
        expect(play(author, links, GATED[author])).toEqual([]);
      }),
      SEEDED,
    );
  });

  test('does run its payload, as a rule, when its author may', () => {
    const chains = fc.sample(chain, { ...SEEDED, numRuns: 100 });
    const reached = chains.filter((links) => play('developer', links, GATED.player).length);
    expect(reached.length).toBeGreaterThan(75);
  });
});
