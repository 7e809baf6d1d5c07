import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createConsole } from '../index';
import { createJsVm } from '../js-vm';

/** The value of the last of these lines, all run in one VM. */
async function last(lines, vm = createJsVm()) {
  let value;
  for (const line of lines) value = await vm(line, undefined);
  return value;
}

test.each([
  [['let a = 1', 'const b = 2', 'var c = 3', 'a + b + c'], 6],
  [['function f() { return g() }', 'function* h() {} function g() { return 4 }', 'f()'], 4],
  [['f(); function f() { return 1 }'], 1],
  [
    ['class A { x = 1 } class B extends A {}', '[new B().x, B.name]'],
    [1, 'B'],
  ],
  [
    ['const { a, b: [c, d = 4], ...e } = { a: 1, b: [3], z: 5 }', '[a, c, d, e, typeof b]'],
    [1, 3, 4, { z: 5 }, 'undefined'],
  ],
  [['let n = 1, get = () => n', 'const n = 2', 'get()'], 2],
  [['const a = 1', 'const a = a + 1', 'let a = a + 1', '++a'], 4],
  [
    ['let a = 1, b = 2; var c = 3', 'let a, b; var c; [a, b, c]'],
    [undefined, undefined, 3],
  ],
  [
    ['for (var i = 0; i < 3; i++) { let j = i } for (let k of [1]);', '[i, typeof j, typeof k]'],
    [3, 'undefined', 'undefined'],
  ],
  [
    [
      'let a = "; let b", c = /[;}]/, d = `${{ x: `;` }.x}` // ; let e',
      '[a, c.source, d, typeof b]',
    ],
    ['; let b', '[;}]', ';', 'undefined'],
  ],
  [['let\na = 1\n+ 2\nconst b = [a]\n[0]\nb'], 3],
  [['let a = 1; if (a) 5; else 6'], 5],
  [['var a = 0; do a++; while (a < 3); try { a } catch {} finally {}'], 3],
  [['"use strict"; let a = 1', 'a'], 1],
  [['const o = { let: 1, const: 2, await: 3 }; o.let + o.\nconst + o.await'], 6],
  [['{ a: 1, b: 2 }'], { a: 1, b: 2 }],
  [['{ a: await 1 }'], { a: 1 }],
  [['const a = await Promise.resolve(2); a * 2; // four'], 4],
  [['const [a] = await Promise.all([2])', 'async function f() { return await a }', 'await f()'], 2],
  [['let s = 0; for await (const n of [1, 2]) { s += n } s'], 3],
  [['function f() {} [await 1]'], [1]],
  [['if (await 0)\n1'], undefined],
  [['await 1; return 2'], 2],
  [['let a = await 1'], undefined],
])('%j gives %j', async (lines, value) => {
  expect(await last(lines)).toEqual(value);
});

test('variables belong to one VM, and reach neither the globals nor the scope', async () => {
  const scope = { hp: 1, mana: 1 };
  await last(
    ['var v1 = 1; let v2; function v3() {} let hp = 9', 'var v4 = await 1, mana = 2'],
    createJsVm(scope),
  );
  expect(['v1', 'v2', 'v3', 'v4'].filter((name) => name in globalThis)).toEqual([]);
  expect(scope).toEqual({ hp: 1, mana: 2 });
  expect(await last(['typeof v1'])).toBe('undefined');
});

test('a constant is constant, and a line that fails loses nothing', async () => {
  const vm = createJsVm({ hp: 1 });
  await last(['const a = 1'], vm);
  await expect(last(['let b = 2, a = nope(), hp = 3'], vm)).rejects.toThrow('nope is not defined');
  await expect(last(['let a = await nope(), hp'], vm)).rejects.toThrow('nope is not defined');
  await expect(last(['const a'], vm)).rejects.toThrow(SyntaxError);
  await expect(last(['a = 2'], vm)).rejects.toThrow('a is a constant');
  expect(await last(['[a, b, hp]'], vm)).toEqual([1, 2, 1]);
});

test('statements give the same values line by line, in one line, and in the engine itself', async () => {
  const forms = [
    (name, value) => `let ${name} = ${value}`,
    (name, value) => `const { k: [${name}] } = { k: [${value}] }`,
    (name, value) => `var ${name} = await (${value})`,
    (name, value) => `const ${name} = (() => { let v0 = '};'; return v0.length })()\n+ ${value}`,
    (name, value) => `if (true) { var ${name} = ${value} }\nelse {}`,
  ];
  const picks = fc.array(fc.constantFrom(...forms), { minLength: 1, maxLength: 5 });
  const agree = fc.asyncProperty(
    picks,
    fc.constantFrom(';', '\n', '; // }\n'),
    async (chosen, gap) => {
      const lines = chosen.map((form, index) =>
        form(`v${index}`, index ? `v${index - 1} * 2` : '1'),
      );
      const result = `v${chosen.length - 1}`;
      const expected = await new Function(
        `return (async () => { ${lines.join(gap)}; return ${result} })()`,
      )();
      expect(await last([...lines, result])).toBe(expected);
      expect(await last([[...lines, result].join(gap)])).toBe(expected);
    },
  );
  await fc.assert(agree, { seed: 1, numRuns: 100 });
});

function setUp(options?) {
  const touched = vi.fn();
  class Entity {
    respawn = touched;
    heal() {}
    get body() {
      return touched();
    }
  }
  const player = Object.assign(new Entity(), {
    health: 1,
    Health: 2,
    items: [{ größe: 1 }],
    'a b': { c: 1 },
  });
  const con = createConsole(options);
  const vm = createJsVm({ player, many: new Array(1e6).fill(0) });
  con.addScriptVm('js', vm);
  const labels = (text, view = con) => view.complete(text).items.map(({ label }) => label);
  return { con, vm, labels, touched };
}

test('it suggests variables, the scope, globals and members, and runs nothing', async () => {
  const { con, labels, touched } = setUp();
  await con.execute('script const plan = { steps: "abc" }');
  expect(labels('script ')).toEqual(['plan', 'many', 'player']);
  expect(labels('script player.hea').slice(0, 3)).toEqual(['health', 'heal', 'Health']);
  for (const [code, first] of Object.entries({
    'f(1, pla': 'plan',
    'Math.hyp': 'hypot',
    'plan.steps.toUpp': 'toUpperCase',
    'player?.items[0].gr': 'größe',
    'player["a b"].': 'c',
    '`${player.bo': 'body',
    '[...playe': 'player',
    'many.len': 'length',
  }))
    expect(labels(`script_js ${code}`)[0], code).toBe(first);
  for (const code of [
    'player.body.',
    'player.respawn().',
    'f().player.',
    '"pla',
    '1 // pla',
    'let pla',
    '1.',
    '1 + ',
    'nope.',
  ])
    expect(labels(`script ${code}`), code).toEqual([]);
  expect(touched).not.toHaveBeenCalled();
});

test('a suggestion replaces the whole word at the caret, in a body too', () => {
  const { con } = setUp();
  expect(con.complete('echo; script f("a;b", player.itXX) + 1', 31)).toMatchObject({
    from: 29,
    to: 33,
    common: 'items',
    code: true,
  });
  expect(con.complete('bind x "script player.it"', 24)).toMatchObject({
    from: 22,
    to: 24,
    code: true,
  });
});

test('any text and caret give a range that holds the caret, and run nothing', () => {
  const { vm, touched } = setUp();
  const piece = fc.constantFrom('player', 'body', 'respawn', '?.', ...'.[]()0"`/ ${}\n');
  const holdsCaret = fc.property(fc.array(piece), fc.nat(), (pieces, place) => {
    const code = pieces.join('');
    const caret = place % (code.length + 1);
    const { from = caret, to = caret } = vm.complete(code, caret) ?? {};
    return from <= caret && caret <= to && to <= code.length;
  });
  fc.assert(holdsCaret, { seed: 1, numRuns: 300 });
  expect(touched).not.toHaveBeenCalled();
});

test('the interpreter suggests at the local prompt, but not after a slash or to a guest', () => {
  const { con, vm, labels } = setUp();
  con.setInterpreter(vm);
  expect(labels('player.it')[0]).toBe('items');
  expect(labels('/ech')[0]).toBe('echo');
  expect(labels('ech', con.guest({ access: 'developer' }))[0]).toBe('echo');
});

test.each(['player', 'support', 'cheat'])(
  '%s access has suggestions just if it can run script',
  async (access) => {
    const { con, vm, labels } = setUp({ build: 'release', unlock: () => access });
    await con.unlock('token');
    const { ok } = await con.execute('script 1');
    expect(ok).toBe(access === 'cheat');
    const answers = [labels('script pla'), labels('script_js pla')];
    con.setInterpreter(vm);
    expect([...answers, labels('pla')].map((list) => list.includes('player'))).toEqual([
      ok,
      ok,
      ok,
    ]);
  },
);

test("another VM's suggestions are not quoted, and its faults suggest nothing", () => {
  const con = createConsole();
  const complete = vi.fn(() => ({ from: 0, candidates: ['say "a; b"'] }));
  con.addScriptVm(
    'other',
    Object.assign(() => {}, { complete }),
  );
  expect(con.complete('script sa')).toMatchObject({
    from: 7,
    to: 9,
    items: [{ insert: 'say "a; b"' }],
  });
  expect(complete).toHaveBeenCalledWith('sa', 2);
  for (const fault of [
    () => JSON.parse('{'),
    () => ({ from: -3, candidates: ['sa'] }),
    () => ({ from: 0 }),
  ]) {
    complete.mockImplementation(fault);
    expect(con.complete('script sa').items).toEqual([]);
  }
});
