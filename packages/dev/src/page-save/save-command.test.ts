import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createConsole, FCVAR } from '@tilde-console/core';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { saveDefaults } from '../save/save-defaults.ts';
import { addSaveDefaults } from './save-command.ts';

function memoryStorage() {
  const items = new Map();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

let root, path, storage, memory, requests;
beforeEach(() => {
  root = fs.mkdtempSync(join(tmpdir(), 'tilde-save-'));
  path = join(root, 'game.js');
  storage = memoryStorage();
  requests = [];
  let note;
  memory = {
    read: () => note,
    write(text) {
      note = text;
    },
  };
});
afterEach(() => fs.rmSync(root, { recursive: true }));

const read = () => fs.readFileSync(path, 'utf8');

/** Runs the file, as a page load or a hot update does. */
function runGame(con) {
  new Function('con', 'FCVAR', read())(con.scope('game'), FCVAR);
  con.tick();
}

function load(source = read(), options = {}) {
  fs.writeFileSync(path, source);
  const con = createConsole({ storage, frames: 'manual', ...options });
  async function ask(request) {
    requests.push(JSON.stringify(request));
    return saveDefaults({ root, files: [path] }, JSON.parse(requests.at(-1)));
  }
  addSaveDefaults(con, { ask, done() {}, memory });
  runGame(con);
  return con;
}

function reload(con) {
  con.dispose();
  return load();
}

const list = async (con) => (await con.execute('save_defaults', { data: true })).emitted[0].data;
const count = (con) => con.complete('/tilde.save_defaults ').total;

test('it lists until it is given --write, and code gets the value of a label', async () => {
  const source = `con.cvar('speed', 5);\ncon.cvar('tone', 1, { options: { Linear: 1, ACES: 4 } });`;
  const con = load(source);
  expect((await con.execute('save_defaults')).output).toEqual(['Nothing is changed.']);
  await con.execute('speed 9; tone aces; con_maxlines 500; sv_cheats 1');
  expect(count(con)).toBe(2);
  expect((await con.execute('save_defaults')).output).toEqual([
    '2 defaults would change:',
    '  game.js:1  speed  5 → 9',
    '  game.js:2  tone  1 → 4 (ACES)',
    'Nothing is written yet. Run: save_defaults --write',
  ]);
  expect(read()).toBe(source);
  await con.execute('save_defaults --write TONE');
  expect(read()).toBe(source.replace("'tone', 1", "'tone', 4"));
  expect(count(con)).toBe(1);
});

test.each([
  ['save_defaults --wirte', 'no option --wirte'],
  ['save_defaults --write sped', 'no cvar named sped'],
  ['save_defaults --write --listed=old', 'out of date'],
])('%s is refused', async (statement, words) => {
  const con = load(`con.cvar('speed', 5)`);
  expect((await con.execute(`speed 9; ${statement}`)).errors[0]).toContain(words);
  expect(requests).toEqual([]);
});

test('--listed writes what was listed, whatever has changed since', async () => {
  const con = load(`con.cvar('a', 1); con.cvar('b', 1)`);
  await con.execute('a 2');
  const { id } = await list(con);
  await con.execute(`a 3; b 3; save_defaults --write --listed=${id}`);
  expect(read()).toBe(`con.cvar('a', 2); con.cvar('b', 1)`);
});

test('it saves again without a reload, back to the first default too', async () => {
  const con = load(`con.cvar('a', 1)`);
  for (const value of [2, 3, 1, 4]) {
    await con.execute(`a ${value}; save_defaults --write`);
    expect(read()).toBe(`con.cvar('a', ${value})`);
    expect(count(con)).toBe(0);
  }
});

test.each([
  ['a hot update', (con) => (runGame(con), con)],
  ['a reload', reload],
])('after %s, the value that was written does not hide the next edit', async (_, update) => {
  let con = load(`con.cvar('a', 1, { flags: FCVAR.ARCHIVE })`);
  await con.execute('a 2; save_defaults --write');
  con = update(con);
  expect(con.find('a')).toMatchObject({ value: '2', changed: false });
  fs.writeFileSync(path, read().replace('2', '3'));
  expect(update(con).find('a').value).toBe('3');
});

test('a value under a defaults cfg is left alone, with the line for the cfg', async () => {
  const con = load(`con.cvar('a', 1); con.cvar('b', 1)`);
  await con.start({ defaults: 'a 2; b 2' });
  await con.execute('a 3');
  expect(await list(con)).toMatchObject({
    changes: [],
    leftAlone: [{ name: 'a', reason: expect.stringContaining('defaults cfg'), paste: 'a 3' }],
  });
});

test('a secret is named, and its value goes nowhere', async () => {
  const source = `con.cvar('key', '', { flags: FCVAR.PROTECTED }); con.cvar('url', ''); con.cvar('a', 1)`;
  const con = load(source);
  await con.execute('key hunter22; url "x?key=hunter22"; a 2');
  const result = await con.execute('save_defaults --write', { data: true });
  expect(result.emitted[0].data.leftAlone).toMatchObject([
    { name: 'key', reason: 'is PROTECTED', paste: 'key <value>' },
    { name: 'url', reason: 'is PROTECTED' },
  ]);
  expect(JSON.stringify([result, requests, memory.read(), read()])).not.toContain('hunter22');
});

test('a latched value is saved, and a bool that toggles is not flipped', async () => {
  const con = load(
    `con.cvar('a', 1, { flags: FCVAR.LATCH }); con.cvar('b', false, { toggles: true })`,
  );
  await con.execute('a 2; b; save_defaults --write');
  expect(read()).toMatch(/'a', 2,.*'b', true,/);
  expect(con.find('b').value).toBe('1');
});

test("it yields to a game's name, and a release build lacks it", async () => {
  const con = load(`con.command('save_defaults', { run: () => 'own' })`);
  expect((await con.execute('save_defaults')).output).toEqual(['own']);
  expect(con.find('tilde.save_defaults')).toBeDefined();
  expect(load('', { build: 'release' }).find('tilde.save_defaults')).toBeUndefined();
});
