import { expect, test } from 'vitest';
import { parseScripts } from '../source/scripts.ts';
import { findReliances } from './reliance.ts';

const featuresIn = (code) =>
  findReliances(parseScripts('a.ts', code)[0]).map(({ feature }) => feature);

test.each([
  ['game.execute(`echo; bind ${key} jump`)', 'binds'],
  [`debug.binds.press('w')`, 'binds'],
  [`scene.command('+jump', {})`, 'actions'],
  [`useCommand('+fire', {})`, 'actions'],
  [`con.action('jump')`, 'actions'],
  [`const dbg = createConsole(); const level = dbg.scope(); level.action(name)`, 'actions'],
  [`import dbg from './dbg.ts'; dbg.action('jump'); dbg.cvar('a', 1)`, 'actions'],
  [`dbg.start({ defaults })`, 'a defaults cfg'],
  [`this.con.start(options)`, 'a defaults cfg'],
  [`con.cvar('a', 1, { flags: FCVAR.CHEAT | FCVAR.ARCHIVE })`, 'saved settings'],
  [`con.execute('seta a 1')`, 'saved settings'],
  [`getDefaultConsole().loadState(text)`, 'saved settings'],
  [`if (import.meta.env.DEV || staff) con.action('a')`, 'actions'],
  [`if (import.meta.env.DEV) log(); else con.action('a')`, 'actions'],
])('%s relies on %s', (code, feature) => {
  expect(featuresIn(code)).toEqual([feature]);
});

test.each([
  `con.start(); scene.start('menu'); run.bind(this); con.command('jump', {})`,
  `game.saveState(); store.action('add'); con.execute('echo bind it') // con.action('a')`,
  `if (import.meta.env.DEV && debug) { con.start({ defaults }) }`,
  `import.meta.hot && con.action('a')`,
])('%s relies on nothing', (code) => {
  expect(featuresIn(code)).toEqual([]);
});
