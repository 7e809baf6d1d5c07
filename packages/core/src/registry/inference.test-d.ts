import { expectTypeOf, test } from 'vitest';
import { createConsole, t } from '../index';

const con = createConsole();

test('a cvar has the type of its default, its options or its type', () => {
  expectTypeOf(con.cvar('a', 800, { min: 0 }).value).toEqualTypeOf<number>();
  expectTypeOf(con.cvar('b', false).value).toEqualTypeOf<boolean>();
  expectTypeOf(con.cvar('c', 'x').value).toEqualTypeOf<string>();
  expectTypeOf(con.cvar('d', 'low', { options: ['low', 'high'] }).value).toEqualTypeOf<
    'low' | 'high'
  >();
  expectTypeOf(con.cvar('e', [0, 0], { type: t.vec2() }).value).toEqualTypeOf<
    readonly [number, number]
  >();
  expectTypeOf(con.cvar('f', 3, { type: t.int() }).value).toEqualTypeOf<number>();
  expectTypeOf(con.cvar('g', 'a', { type: t.enum(['a', 'b']) }).value).toEqualTypeOf<'a' | 'b'>();
  expectTypeOf(con.expose('h', { speed: 1 }, 'speed').value).toEqualTypeOf<number>();
  con.cvar('i', 1, { onChange: (value) => expectTypeOf(value).toEqualTypeOf<number>() });
});

test('a wrong default or value does not compile', () => {
  // @ts-expect-error the default is not one of the options
  con.cvar('a', 'mid', { options: ['low', 'high'] });
  // @ts-expect-error a vec2 has two numbers
  con.cvar('b', [1, 2, 3], { type: t.vec2() });
  // @ts-expect-error it holds a number
  con.cvar('c', 1).set('2');
  // @ts-expect-error there is no such property
  con.expose('d', { speed: 1 }, 'sped');
});

test('the arguments of a command have the types of its args', () => {
  con.command('give', {
    args: {
      item: t.enum(['axe', 'bow']),
      live: t.enum(() => ['x'] as string[], { optional: true }),
      count: t.int({ min: 1, default: 1 }),
      at: t.vec3({ optional: true }),
      mode: t.enum(['a', 'b'], { default: 'a' }),
      when: t.custom({ parse: (text) => new Date(text) }),
      flag: t.bool(),
    },
    run(args) {
      expectTypeOf(args).toEqualTypeOf<{
        item: 'axe' | 'bow';
        live: string | undefined;
        count: number;
        at: readonly [number, number, number] | undefined;
        mode: 'a' | 'b';
        when: Date;
        flag: boolean;
      }>();
    },
  });
});

test('events have typed payloads, and the signal suits fetch', () => {
  con.on('command', (event) => expectTypeOf(event.ok).toEqualTypeOf<boolean>());
  con.command('x', { run: (_, out) => expectTypeOf(out.signal).toEqualTypeOf<AbortSignal>() });
  // @ts-expect-error there is no such event
  con.on('nope', () => {});
});
