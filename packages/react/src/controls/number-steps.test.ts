import { describe, expect, test } from 'vitest';
import { fractionOf, startingValue } from './number-range';
import { startDragging, stepped } from './number-steps';

const FREE = { min: -Infinity, max: Infinity, home: 0 };
const ANGLE = { min: -Math.PI, max: Math.PI, home: 0 };
const RANGES = [
  ANGLE,
  { ...ANGLE, step: 0.01, home: 0.7853 },
  { min: 0, max: 2000, home: 812.5 },
  { min: 1, max: 9, home: 3, step: 2, isWhole: true },
  { min: 0.001, max: 1000, home: 0.37, isLog: true },
  { min: 0, max: 100, home: 1, isLog: true },
  { min: -50, max: 5000, home: 2, isLog: true },
  { min: -1000, max: -0.1, home: -3, isLog: true },
  { min: 1, max: 65536, home: 300, isLog: true, isWhole: true },
];

/** The values of a drag from the lower bound, a pixel at a time. */
function sweep(range) {
  const move = startDragging(range.min, 160, range);
  return [move(-1, 1), ...Array.from({ length: 160 }, () => move(1, 1))];
}

describe.each(RANGES)('from $min to $max', (range) => {
  test('a drag only rises, and meets both ends and the default', () => {
    const values = sweep(range);
    expect(values).toEqual([...values].sort((a, b) => a - b));
    expect(values).toEqual(expect.arrayContaining([range.min, range.home, range.max]));
  });

  test('the arrows meet the same values both ways, with both ends and the default', () => {
    function walk(from, to, direction) {
      const values = [from];
      while (values.at(-1) !== to && values.length < 5000)
        values.push(stepped(values.at(-1), direction, 1, range));
      return values;
    }
    const up = walk(range.min, range.max, 1);
    expect(up).toContain(range.home);
    expect(walk(range.max, range.min, -1).reverse()).toEqual(up);
    expect(up.slice(1, -1).filter((value) => String(value).length > 9)).toEqual([]);
  });

  test('the fill runs from empty to full', () => {
    const fills = [-Infinity, range.min, range.max, Infinity].map((at) => fractionOf(at, range));
    expect(fills).toEqual([0, 0, 1, 1]);
  });
});

test('a drag prefers round values', () => {
  expect(sweep(ANGLE)).toEqual(expect.arrayContaining([-3, -1, 0, 0.5, 1, 2]));
  expect(sweep(RANGES[4])).toEqual(expect.arrayContaining([0.01, 0.1, 1, 10, 100]));
});

test('a step counts from the lower bound where the default does', () => {
  expect([...new Set(sweep(RANGES[3]))]).toEqual([1, 3, 5, 7, 9]);
});

test('a number without bounds moves by its size, and passes through zero', () => {
  expect(stepped(640, 1, 1, FREE)).toBe(641);
  expect(stepped(1000, -1, 1, FREE)).toBe(999);
  expect(stepped(0.85, 1, 1, { ...FREE, home: 0.85 })).toBe(0.86);
  expect(stepped(0.01, -1, 10, FREE)).toBe(-0.09);
  expect(stepped(0, 1, 0.1, FREE)).toBe(0.001);
  expect(stepped(0, 1, 0.1, { ...FREE, isWhole: true })).toBe(1);
  expect([1, 10, 0.1].map((speed) => startDragging(640, 100, FREE)(20, speed))).toEqual([
    660, 840, 642,
  ]);
});

test('an infinite value starts from a bound, or else the default', () => {
  expect(startingValue('Infinity', ANGLE)).toBe(Math.PI);
  expect(startingValue('-Infinity', { ...FREE, home: 5 })).toBe(5);
});
