import { createConsole, FCVAR, memoryFiles } from '@tilde-console/core';
import { describe, expect, test } from 'vitest';
import { attach, serve } from './setup';

const LEVELS = ['player', 'support', 'cheat', 'developer'];

/** The least access that may change a cvar, and run a command, with these flags, once cheats are on. */
const TABLE = {
  NONE: ['support', 'support'],
  DEVELOPMENTONLY: ['developer', 'developer'],
  GAMEDLL: ['support', 'support'],
  CLIENTDLL: ['support', 'support'],
  HIDDEN: ['support', 'support'],
  PROTECTED: ['support', 'support'],
  ARCHIVE: ['player', 'support'],
  NOTIFY: ['support', 'support'],
  USERINFO: ['support', 'support'],
  REPLICATED: ['support', 'support'],
  CHEAT: ['cheat', 'cheat'],
  RELEASE: ['player', 'player'],
  READONLY: ['nobody', 'support'],
  LATCH: ['support', 'support'],
  'RELEASE|CHEAT': ['cheat', 'cheat'],
  'ARCHIVE|CHEAT': ['cheat', 'cheat'],
  'RELEASE|DEVELOPMENTONLY': ['developer', 'developer'],
  'RELEASE|READONLY': ['nobody', 'player'],
};

const ROUTES = {
  prompt: (con, text) => con.submit(text),
  alias: (con, text) => con.execute(`alias a "${text}"; a`),
  bind: (con, text) => (con.execute(`bind k "${text}"`), con.binds.press('k')),
  cfg: (con, text, files) => (files.write('a.cfg', text), con.execute('exec a')),
  timer: (con, text) => (con.execute(`after 0 "${text}"`), con.tick()),
  editor: (con, text) => con.execute(text, { editor: true }),
};

test('the table has every flag', () => {
  expect(Object.keys(TABLE)).toEqual(expect.arrayContaining(Object.keys(FCVAR)));
});

describe.each(LEVELS.flatMap((access) => [true, false].map((cheats) => ({ access, cheats }))))(
  '$access, cheats $cheats',
  ({ access, cheats }) => {
    const allows = (least, flags) =>
      LEVELS.includes(least) &&
      LEVELS.indexOf(access) >= LEVELS.indexOf(least) &&
      (cheats || !flags.includes('CHEAT'));

    test.each([...Object.keys(ROUTES), 'remote'])('through the %s', async (route) => {
      const files = memoryFiles();
      // A remote peer has its own access, whatever the console's is.
      const release = route === 'remote' ? access === 'developer' : access !== 'developer';
      const con = createConsole({
        files,
        frames: 'manual',
        build: release ? 'release' : 'development',
        unlock: (token) => token,
      });
      if (route !== 'remote') await con.unlock(access);
      con.cvar('sv_cheats', false).set(cheats);

      const ran = new Set();
      const cvars = Object.keys(TABLE).map((words, index) => {
        const flags = words.split('|').reduce((all, word) => all | FCVAR[word], 0);
        con.command(`c${index}`, { flags, run: () => void ran.add(index) });
        return con.cvar(`v${index}`, 0, { flags });
      });
      const text = cvars.map((_, index) => `v${index} 1; c${index}`).join(';');
      const view = route === 'remote' ? (await attach((await serve(con)).url, access)).remote : con;
      await (route === 'remote' ? view.execute(text) : ROUTES[route](con, text, files));
      con.applyLatched();

      for (const [index, [words, [forCvar, forCommand]]] of Object.entries(TABLE).entries()) {
        expect([words, cvars[index].value === 1, ran.has(index)]).toEqual([
          words,
          allows(forCvar, words),
          allows(forCommand, words),
        ]);
        const listed = LEVELS.indexOf(access) >= LEVELS.indexOf(forCommand) && words !== 'HIDDEN';
        expect([words, view.list().some(({ name }) => name === `c${index}`)]).toEqual([
          words,
          listed,
        ]);
      }
    });
  },
);
