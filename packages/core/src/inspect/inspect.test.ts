import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { SEEDED } from '../../test/setup';
import { inspect } from './inspect';

test("a game's getter is not called, wherever it sits", () => {
  const get = vi.fn();
  const withGetter = (object, key, getter = get) =>
    Object.defineProperty(object, key, { get: getter, enumerable: true });
  const instanceOf = (Base, key, ...args) => {
    class Thing extends Base {}
    withGetter(Thing.prototype, key);
    return new Thing(...args);
  };
  const values = [
    withGetter([1, 2], 1),
    withGetter({}, 'bound', get.bind(null)),
    withGetter({}, 'proxied', new Proxy(get, {})),
    withGetter(() => {}, 'name'),
    withGetter(new Error('x'), 'cause'),
    withGetter(new Error('x'), 'stack'),
    instanceOf(Error, 'name', 'lost'),
    instanceOf(Map, 'size'),
    instanceOf(Uint8Array, 'length'),
    instanceOf(Object, 'constructor'),
    instanceOf(Object, Symbol.toStringTag),
    Object.assign(instanceOf(Object, 'nodeName'), { cloneNode: 1 }),
  ];
  // The engine itself reads an error's name as it first writes the stack.
  expect(values[6].stack).toContain('lost');
  get.mockClear();
  const texts = values.map((value) => inspect(value).text);
  inspect(values);
  expect(get).not.toHaveBeenCalled();
  expect(texts[0]).toBe('[1, [Getter]]');
  expect(texts[6]).toMatch(/^Thing: lost\n/);
  expect(texts).not.toContain('[Unreadable]');
});

test('the keys of a huge object are listed once, and not at all if they are indices', () => {
  for (const [prefix, listings] of [
    ['k', 1],
    ['', 0],
  ]) {
    const huge = Object.fromEntries(Array.from({ length: 20_000 }, (_, at) => [prefix + at, at]));
    const ownKeys = vi.fn(Reflect.ownKeys);
    const watched = new Proxy(huge, { ownKeys });
    inspect(watched);
    huge[`${prefix}1`] = 'new';
    expect(inspect(watched).text).toContain(`{${prefix}0: 0, ${prefix}1: "new"`);
    expect(ownKeys).toHaveBeenCalledTimes(listings);
  }
});

test("a stack's addresses lose their queries", () => {
  const stack = 'Error: x\n    at go (https://game.test/?token=a:b#c:4:2)';
  expect(inspect(Object.assign(new Error('x'), { stack })).text).toBe(
    'Error: x\n    at go (https://game.test/:4:2)',
  );
});

test('any value is read, in bounded space', () => {
  const anything = fc.anything({
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withDate: true,
    withNullPrototype: true,
    withSparseArray: true,
    withBigInt: true,
  });
  fc.assert(
    fc.property(anything, (value) => {
      const { text, detail = '' } = inspect(value);
      expect(text + detail).not.toContain('[Unreadable]');
      expect(text.length).toBeLessThan(1000);
    }),
    SEEDED,
  );
});
