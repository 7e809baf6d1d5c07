// Never edited: see packages/core/test/fixtures/README.md.
// What the game (`host`) and the person at the attached side (`user`) did while protocol-1.json was recorded.
import { createConsole, FCVAR, t } from '@tilde-console/core';

const SHARED = { min: 0, max: 2000, flags: FCVAR.REPLICATED | FCVAR.RELEASE, help: 'Pull' };
export const GAME_NAMES = ['sv_gravity', 'mode', 'password', 'give', 'hang', 'brief'];
export const authorize = (token) => (token === 'wrong' ? null : { access: token, name: 'ann' });

/** The served console. */
export function makeGame() {
  const con = createConsole();
  con.cvar('sv_gravity', 700, SHARED);
  con.cvar('mode', 'coop', { options: ['coop', 'versus'] });
  con.cvar('password', '', { flags: FCVAR.PROTECTED });
  con.command('give', {
    flags: FCVAR.RELEASE,
    args: { item: t.enum(['axe', 'big bow']), count: t.int({ default: 1 }) },
    run: ({ item, count }) => `gave ${count} ${item}`,
  });
  con.command('hang', { run: () => new Promise(() => {}) });
  con.defineFlag('mine', { color: '#123456', meaning: 'Ours' });
  con.watch('fps').push(60);
  const log = con.log.channel('game', { color: '#abcdef' });
  log.info('before anyone came');
  return { con, log, brief: con.cvar('brief', true) };
}

/** The console of a game's client, which follows the server. */
export function makeFollower() {
  const con = createConsole();
  con.cvar('sv_gravity', 800, SHARED);
  con.cvar('name', 'ann', { flags: FCVAR.USERINFO });
  return con;
}

function cancelled(remote) {
  const controller = new AbortController();
  const job = remote.submit('hang', { signal: controller.signal });
  controller.abort();
  return job;
}

/** By token. A step's title is its key in the recording. */
export const SCENES = {
  developer: {
    'signing in': {},
    'a typed line': { user: (remote) => remote.submit('give axe 2') },
    'an editor': { user: (remote) => remote.execute('sv_gravity 600', { editor: true }) },
    'a file': { user: (remote) => remote.execute('mode versus; give sword', { file: 'my.cfg' }) },
    'a secret': { user: (remote) => remote.submit('password hunter2') },
    cancelling: { user: cancelled },
    suggestions: { user: (remote) => void remote.complete('give ') },
    'a bind': { user: (remote) => remote.execute('bind w "give axe"') },
    'a coloured line': { host: ({ log }) => log.warn('\x1b[1;31mlow\x1b[0m health') },
    'its repeat': { host: ({ log }) => log.warn('\x1b[1;31mlow\x1b[0m health') },
    'a name that goes': { host: ({ brief }) => brief.dispose() },
    'enough to acknowledge': {
      host: ({ log }) => [...'abcde'].forEach((letter) => log.info(letter.repeat(60_000))),
    },
    clearing: { user: (remote) => remote.execute('clear') },
    'a heartbeat': { host: ({ log }) => log.error('after the clear') },
    resuming: {
      host(game) {
        game.server.close();
        game.log.info('while away');
        game.serve();
      },
    },
    leaving: { user: (remote) => remote.close() },
  },
  player: {
    'signing in': {},
    'their own output': { user: (remote) => remote.submit('give "big bow"') },
    'a refusal': { user: (remote) => remote.execute('mode versus') },
    'being dropped': { host: ({ server }) => server.peers[0].drop('Banned.') },
  },
  wrong: { 'signing in': {} },
};

/** What a program sees of an attached console. Notes in Tilde's own words are left out. */
export function observe(remote, follower) {
  const entries = Array.from({ length: remote.log.size }, (_, index) => remote.log.at(index));
  const state = {
    status: remote.status,
    access: remote.access,
    locked: remote.locked,
    lines: entries
      .filter(({ channel }) => channel !== 'remote')
      .map((entry) => ({ ...entry, id: undefined, time: undefined })),
    names: GAME_NAMES.map((name) => remote.find(name) ?? null),
    flag: remote.flags.find(({ name }) => /^mine$/i.test(name)) ?? null,
    binds: remote.binds.list(),
    watches: remote.watches(),
    history: remote.history.entries,
    followed: follower.find('sv_gravity').value,
  };
  return JSON.parse(JSON.stringify(state));
}
