import { LuaFactory } from 'wasmoon';
import { expect, test } from 'vitest';
import { createConsole } from '../index';
import { createJsVm } from '../js-vm';

test('there is no VM until the host adds one', async () => {
  expect((await createConsole().execute('script 1')).errors[0]).toMatch(/no script VM/);
});

test('the JavaScript VM takes the raw line, sees its scope and can await', async () => {
  const con = createConsole();
  const player = { hp: 1 };
  const vm = con.addScriptVm('js', createJsVm({ player }));
  const { output, errors } = await con.execute(
    'script player.hp = 5; player.hp * 2 // ten\nscript_js await Promise.resolve("a;b")\nscript nope()',
  );
  expect([output, errors]).toEqual([['10', 'a;b'], ['script failed: nope is not defined']]);
  vm.dispose();
  expect(con.find('script_js')).toBeUndefined();
});

test('real Lua runs behind script, and as the interpreter of the prompt only', async () => {
  const con = createConsole();
  const gravity = con.cvar('sv_gravity', 800);
  const lua = await new LuaFactory().createEngine();
  function evaluate(code, out) {
    lua.global.set('print', (...values) => out.info(values.join('\t')));
    lua.global.set('run', (text) => void out.execute(text));
    lua.global.set('source', code);
    return lua.doString('return assert(load("return " .. source) or load(source))()');
  }
  con.addScriptVm('js', createJsVm());
  con.addScriptVm('lua', evaluate);
  expect(
    (await con.execute('script_lua x = 7 // 2; print(x); run("sv_gravity " .. x)')).output,
  ).toEqual(['3']);
  expect(gravity.value).toBe(3);

  con.setInterpreter(evaluate);
  expect((await con.submit('#"four" + x')).output).toEqual(['7']);
  expect((await con.submit('error("boom")')).errors[0]).toContain('boom');
  expect([(await con.submit('/echo a')).output, (await con.execute('echo b')).output]).toEqual([
    ['a'],
    ['b'],
  ]);
  con.setInterpreter(null);
  expect((await con.submit('echo c')).output).toEqual(['c']);
  lua.global.close();
});
