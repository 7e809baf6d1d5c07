import { expect, test } from 'vitest';
import { placeInStack } from './log-place';

test.each([
  ['    at load (http://localhost:5173/src/level.ts?t=17:42:7)', 'level.ts:42'],
  ['    at async http://localhost:5173/src/level.ts:42:7', 'level.ts:42'],
  ['    at JSON.parse (<anonymous>)\n    at new Map (C:\\game (2)\\level.ts:42:7)', 'level.ts:42'],
  ['    at eval (eval at run (http://x/level.ts:42:7), <anonymous>:1:1)', 'level.ts:42'],
  ['    at eval (eval at run (:3:7), <anonymous>:28:1)', '<anonymous>:28'],
  ['    at http://localhost:5173/:9:1', '(index):9'],
  ['load@http://localhost:5173/@fs/src/level.ts:42:7\n@http://x/main.ts:1:1', 'level.ts:42'],
  ['@http://x/level.ts line 42 > eval:1:1', 'level.ts:42'],
  ['parse@[native code]\nmodule code@http://x/level.ts:42:7', 'level.ts:42'],
  ['more of the message\n    at load (file:///game/level.ts:42:7)', 'level.ts:42'],
  ['ann@example.com wrote at 12:30:15', undefined],
  ['second line', undefined],
])('the place in %j is %s', (stack, place) => {
  expect(placeInStack(stack)).toBe(place);
});
