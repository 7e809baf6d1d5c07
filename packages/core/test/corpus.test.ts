import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createConsole, memoryFiles } from '../src/index';
import { readStatements } from '../src/syntax/reader';
import { registerNames } from './real-names';

const folder = process.env.TILDE_CORPUS;
const cfgNames = folder ? readdirSync(join(folder, 'cfg')) : [];
const cfg = (part) =>
  readFileSync(
    join(
      folder,
      'cfg',
      cfgNames.find((name) => name.includes(part)),
    ),
  );

describe.skipIf(!folder)('real files', () => {
  function realConsole(options?) {
    const con = createConsole(options);
    const names = JSON.parse(readFileSync(join(folder, 'cs2-cvars.json'), 'utf8'));
    return { con, names, cvars: registerNames(con, names) };
  }

  test('each of the names takes its own default, and is the first suggestion for itself', () => {
    const { con, names, cvars } = realConsole();
    expect(names).toHaveLength(5069);
    expect(
      names.filter(
        ({ name }) => con.complete(name).items[0]?.label.toLowerCase() !== name.toLowerCase(),
      ),
    ).toEqual([]);
    con.execute('sv_cheats 1');
    for (const row of names.filter(({ name }) => cvars.has(name))) {
      con.execute(`${row.name} $${JSON.stringify(row.default)}`);
      expect(cvars.get(row.name).value).toBe(cvars.get(row.name).defaultValue);
    }
    expect(con.log.counts.error).toBe(0);
  });

  test('the cvar lines of an autoexec set the values that it states', async () => {
    const { con, cvars } = realConsole({ files: memoryFiles({ 'autoexec.cfg': cfg('7eventy7') }) });
    await con.start();
    const lines = [...String(cfg('7eventy7')).matchAll(/^(\w+) "([^"]*)"/gm)].filter(([, name]) =>
      cvars.has(name),
    );
    expect(lines.length).toBeGreaterThan(15);
    for (const [, name, text] of lines)
      expect([name, Number(cvars.get(name).value)]).toEqual([name, Number(text)]);
  });

  test('every cfg runs with no error once its names and the files it calls are stubbed', async () => {
    expect(cfgNames).toHaveLength(12);
    for (const name of cfgNames) {
      const con = createConsole({ files: { read: (path) => (path === name ? cfg(name) : '') } });
      // Stubs are only for what looks like a name, so that a misread line is still an error.
      const statements = readStatements(String(cfg(name))).map(({ tokens }) =>
        tokens.map((token) => token.text),
      );
      const aliases = statements
        .filter(([first]) => /^alias$/i.test(first))
        .map(([, alias]) => alias);
      const bodies = statements
        .filter(([first]) => /^alias$/i.test(first))
        .flatMap(([, , ...body]) => readStatements(body.join(' ')));
      for (const word of [
        ...statements.map(([first]) => first),
        ...bodies.map(({ tokens }) => tokens[0].text),
      ]) {
        if (/^[+-]?[a-z_][\w.]*$/i.test(word) && !con.find(word) && !aliases.includes(word))
          con.command(word, { run() {} });
      }
      expect([name, (await con.execute(`exec ${name}`)).errors]).toEqual([name, []]);
    }
  });

  test('the null-cancelling script goes left, right, left', async () => {
    const con = createConsole({ files: memoryFiles({ 'null.cfg': cfg('null-canceling') }) });
    const held = new Set();
    for (const way of ['moveleft', 'moveright']) {
      con.command(`+${way}`, { run: () => void held.add(way) });
      con.command(`-${way}`, { run: () => void held.delete(way) });
    }
    await con.execute('exec null; bind a +ml; bind d +mr');
    const steps = [
      ['press', 'a'],
      ['press', 'd'],
      ['release', 'd'],
      ['release', 'a'],
    ];
    expect(steps.map(([act, key]) => (con.binds[act](key), [...held].join()))).toEqual([
      'moveleft',
      'moveright',
      'moveleft',
      '',
    ]);
  });
});
