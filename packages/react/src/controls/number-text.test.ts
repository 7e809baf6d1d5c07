import { expect, test } from 'vitest';
import { shortened } from './number-text';

test.each([
  ['0.123456789', undefined, '0.123457'],
  ['123456789.5', undefined, '123456790'],
  ['-1234.567', 6, '-1235'],
  ['-0.523456', 6, '-0.523'],
  ['9.999999', 4, '10'],
  ['12345678', 6, '1.23e7'],
  ['0.00001234', 6, '1.2e-5'],
  ['-12345', 0, '-12345'],
  ['Infinity', 6, 'Infinity'],
  ['', 6, ''],
])('%j with room for %s shows as %j', (text, room, shown) => {
  expect(shortened(text, room)).toBe(shown);
});
