import { createConsole, FCVAR, t } from '@tilde-console/core';
import { addGameTime, addObjects, addRecorder } from '../src/index';

export function mapStorage(limit = Infinity) {
  const items = new Map();
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem(key, value) {
      if (value.length > limit) throw new Error('the quota is used up');
      items.set(key, value);
    },
    removeItem: (key) => void items.delete(key),
  };
}

/** A game in which every kind of input leaves a mark on `world.hash`. */
export function openGame({ gravity: codeGravity = 8, recorder: more, flags, ...options } = {}) {
  const con = createConsole({ frames: 'manual', ...options });
  const world = { hash: 0, x: 0, level: '', knob: 1 };
  const mix = (value) => {
    for (const char of String(value))
      world.hash = (Math.imul(world.hash, 31) + char.codePointAt(0)) | 0;
  };
  const seed = con.cvar('seed', 1, { flags: FCVAR.ARCHIVE });
  const gravity = con.cvar('gravity', codeGravity, { flags: FCVAR.ARCHIVE });
  const map = con.cvar('map', 'a', { flags: FCVAR.LATCH | FCVAR.ARCHIVE });
  const god = con.cvar('god', false, { flags: FCVAR.CHEAT });
  con.cvar('terrain', 1, { onCommit: mix });
  con.cvar('motd', '', { flags: FCVAR.ARCHIVE, onChange: () => con.execute('spawn herald') });
  con.cvar('password', '', { flags: FCVAR.PROTECTED });
  const actions = [con.action('right'), con.action('down'), con.action('jump')];
  let isZoomed = false;
  let age = 0;
  let round = con.scope();

  con.command('restart', {
    run() {
      Object.assign(world, { hash: seed.value, x: 0, level: map.value, knob: 1 });
      age = 0;
      round.dispose();
      round = con.scope();
      round.every(0.1, 'spawn wave');
      round.every(0.15, () => con.execute('spawn stray'));
    },
  });
  const spawn = con.command('spawn', { args: { kind: t.rest() }, run: ({ kind }) => mix(kind) });
  con.command('squad', { run: (_, out) => out.execute('spawn a; spawn b') });
  con.command('broken', { run: (_, out) => out.error('It is broken.') });
  con.command('+zoom', { run: () => void (isZoomed = true) });
  con.command('-zoom', { run: () => void (isZoomed = false) });
  con.watch('hash', () => world.hash);
  con.watch('player x', () => world.x);
  con.watch('fps', () => Math.random());
  addObjects(con, { world });

  function update(seconds) {
    for (const action of actions) {
      const { value, pressed, released } = action.poll();
      world.x += value * seconds * gravity.value;
      mix(+pressed + 2 * released);
    }
    mix([god.value, isZoomed, world.knob, world.level]);
    if (++age % 7 === 0) con.execute('spawn drone');
  }
  const time = addGameTime(con, { update, flags });
  const recorder = addRecorder(con, time, { restart: 'restart', ignore: ['fps'], flags, ...more });
  const offered = [];
  con.on('file', (file) => offered.push(file));
  con.execute('bind d +right; bind s +down; bind w +jump; bind z +zoom');

  return {
    con,
    time,
    world,
    actions,
    spawn,
    recorder,
    offered,
    run: (text) => con.execute(text),
    play(frames) {
      for (let frame = 0; frame < frames; frame++) time.advance(1 / 60);
    },
    /** Ends the recording, and gives its text. */
    async stop() {
      await con.execute('tilde.stop');
      return offered.at(-1).text;
    },
  };
}
